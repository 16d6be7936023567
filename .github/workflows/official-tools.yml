# NOT YET RUN. Builds, tests on nanoclr and packs with the official nanoFramework tools.
name: Official tools

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  firmware:
    runs-on: windows-2022
    defaults:
      run:
        shell: pwsh
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: |
            8.0.x
            10.0.x
      - uses: nanoframework/nanobuild@v1
        with:
          # Empty, not false: install-nf-build-components.ps1 casts this text to [bool], so even the default, 'false', is true.
          usePreview: ''
      - uses: microsoft/setup-msbuild@v2
      - uses: nuget/setup-nuget@v2

      # The firmware projects alone: the desktop ones need a newer MSBuild than this image's Visual Studio has.
      - name: Build
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          foreach ($project in Get-ChildItem */*.nfproj, */App/*.nfproj) {
            nuget restore "$($project.DirectoryName)/packages.config" -PackagesDirectory packages
          }
          foreach ($project in Get-ChildItem */*.nfproj, */App/*.nfproj) {
            msbuild $project.FullName -p:Configuration=Release
          }

      - name: Test on nanoclr
        run: |
          $vstest = & "${env:ProgramFiles(x86)}/Microsoft Visual Studio/Installer/vswhere.exe" -latest -find **/TestPlatform/vstest.console.exe
          $adapter = Resolve-Path packages/nanoFramework.TestFramework.*/lib/net48
          foreach ($suite in 'CfLcd.Nano.Tests', 'CfLcd.Nano.Widgets.Tests') {
            $assembly = "$suite/bin/Release/NFUnitTest.dll"
            & $vstest $assembly "/Settings:$suite/nano.runsettings" "/TestAdapterPath:$adapter" `
              "/ResultsDirectory:$PWD/TestResults" "/Logger:trx;LogFileName=$suite.trx" '--' RunConfiguration.TreatNoTestsAsError=true
            if ($LASTEXITCODE -ne 0) { throw "$suite failed." }
            ./build/Assert-AllPassed.ps1 -Assembly $assembly -Results "TestResults/$suite.trx"
          }

      - name: Pack
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          dotnet run --project nuget/Pack
          dotnet pack Desktop/CfLcd.Desktop
          dotnet pack Desktop/CfLcd.Cli

      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: artifacts/packages
          if-no-files-found: error
