# Fails unless a run passed as many cases as its test assembly declares.
# The official adapter drops a result line with an extra comma, so vstest can succeed though a test failed.
param(
  [Parameter(Mandatory)] [string] $Assembly,
  [Parameter(Mandatory)] [string] $Results
)
$ErrorActionPreference = 'Stop'

# Reads the metadata, since .NET cannot load an assembly that is built on the boards' mscorlib.
function Measure-DeclaredCase([string] $Path) {
  $image = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead((Convert-Path -LiteralPath $Path)))
  try {
    $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
    $cases = 0
    foreach ($method in $metadata.MethodDefinitions) {
      $names = @(foreach ($attribute in $metadata.GetMethodDefinition($method).GetCustomAttributes()) {
        $constructor = $metadata.GetCustomAttribute($attribute).Constructor
        if ($constructor.Kind -eq 'MemberReference') {
          $metadata.GetString($metadata.GetTypeReference($metadata.GetMemberReference($constructor).Parent).Name)
        }
      })

      # As the adapter counts: rows replace their TestMethod, and each Setup and Cleanup reports too.
      $cases += [Math]::Max(($names -eq 'DataRowAttribute').Count, ($names -eq 'TestMethodAttribute').Count)
      $cases += ($names -match '^(Setup|Cleanup)Attribute$').Count
    }
    $cases
  }
  finally {
    $image.Dispose()
  }
}

$declared = Measure-DeclaredCase $Assembly
$reported = @(([xml](Get-Content -Raw -LiteralPath $Results)).GetElementsByTagName('UnitTestResult'))
$passed, $others = $reported.Where({ $_.outcome -eq 'Passed' }, 'Split')
$others | ForEach-Object { "$($_.testName): $($_.outcome)" }

$summary = "$($passed.Count) passed of the $declared cases in $Assembly."
if ($declared -eq 0 -or $passed.Count -ne $declared -or $others.Count -ne 0) { throw $summary }
$summary
