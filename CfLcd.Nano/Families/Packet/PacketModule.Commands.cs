namespace CfLcd.Nano
{
    // The commands that every packet module shares.
    public abstract partial class PacketModule
    {
        /// <summary>Has the module echo some bytes.</summary>
        /// <param name="data">0 to 16 bytes, or null for none.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus Ping(byte[]? data = null)
        {
            int count = data == null ? 0 : Argument.UpTo(data.Length, PacketExchange.MaxPingLength, Name.Length);
            using PacketCall call = Begin(Command.Ping);
            call.Request.Add(data);
            return call.Send(replyLength: count);
        }

        /// <summary>Asks the module for its model and versions. This allocates.</summary>
        /// <param name="version">The answer, or null unless the result is Ok.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus ReadVersion(out ModuleVersion? version)
        {
            using PacketCall call = Begin(Command.Version);
            LcdStatus status = call.Send(PacketExchange.AnyLength);
            version = status == LcdStatus.Ok ? new ModuleVersion(call.Reply) : null;
            return status;
        }

        /// <inheritdoc/>
        public override LcdStatus WriteUserFlash(byte[] data)
        {
            Argument.Length(data, UserFlashLength, UserFlashLength, Name.Data);
            using PacketCall call = Begin(Command.WriteUserFlash);
            call.Request.Add(data);
            return call.Send();
        }

        /// <inheritdoc/>
        public override LcdStatus ReadUserFlash(byte[] data)
        {
            Argument.Length(data, UserFlashLength, UserFlashLength, Name.Data);
            using PacketCall call = Begin(Command.ReadUserFlash);
            return call.Read(data, echoed: 0);
        }

        /// <inheritdoc/>
        /// <remarks>
        /// Opening a CFA533 turns its live temperatures off, so this erases those stored earlier unless they have been
        /// shown again. A CFA533 that runs below 5 V may store wrong characters.
        /// </remarks>
        public override LcdStatus SaveBootState()
        {
            using PacketCall call = Begin(Command.SaveBootState);
            return call.SendAfterConfirmingText();
        }

        /// <summary>Restarts the module, waits until it answers, and puts the screen and settings back.</summary>
        /// <returns>How it ended. The command is sent once, so a lost reply gives <see cref="LcdStatus.OutcomeUnknown"/>.</returns>
        public LcdStatus Reboot()
        {
            using PacketCall call = Begin(Command.Power);
            PowerCommand.Reboot(call.Request);
            LcdStatus status = call.Send(sending: Sending.Once);
            LcdStatus repaint = status is LcdStatus.Ok or LcdStatus.OutcomeUnknown ? call.Flush() : status;
            return repaint == LcdStatus.Ok ? status : repaint;
        }

        /// <summary>Reads 8 bytes of the LCD controller's memory.</summary>
        /// <param name="address">0x40 to 0x7F for glyph rows; from 0x80 for text, where rows start 0x40 apart (0x20 on a CFA635).</param>
        /// <param name="data">An array of 8 bytes to fill.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus ReadMemory(int address, byte[] data)
        {
            Argument.InRange(address, 0x40, 0xFF, Name.Address);
            Argument.Length(data, 8, 8, Name.Data);
            using PacketCall call = Begin(Command.ReadMemory, address);
            return call.Read(data, echoed: 1);
        }

        /// <summary>Gives the keypad a backlight level of its own. Until then it follows <see cref="LcdModule.Backlight"/>.</summary>
        /// <param name="percent">0 to 100.</param>
        /// <returns>How it ended. A CFA635 or XES635 needs firmware 2.</returns>
        public LcdStatus SetKeypadBacklight(int percent)
        {
            Argument.UpTo(percent, 100, Name.Percent);
            using BlockingCall call = Call.Begin();
            LcdStatus status = call.Flush();
            if (status == LcdStatus.Ok && !Protocol.Variant.Has(PacketFeatures.KeypadBacklight))
            {
                return LcdStatus.NotSupported;
            }

            lock (StateLock)
            {
                BacklightSetting light = BacklightSetting.FindOrAdd(Settings);
                Settings.Keep(light, Command.Backlight, light.LcdLevel, percent);
            }

            return status == LcdStatus.Ok ? call.Flush() : status;
        }

        /// <summary>Chooses which key changes the module reports unasked. The rest are found by polling, so all still raise events.</summary>
        /// <param name="presses">The keys whose presses are reported.</param>
        /// <param name="releases">The keys whose releases are reported.</param>
        /// <returns>How it ended. There are no reports on I²C.</returns>
        public LcdStatus SetKeyReporting(Key presses, Key releases)
        {
            Argument.UpTo((int)presses, (int)Key.All, Name.Key);
            Argument.UpTo((int)releases, (int)Key.All, Name.Key);
            if (IsOnI2c)
            {
                return LcdStatus.NotSupported;
            }

            using PacketCall call = BeginSetting(Command.KeyReporting, (int)presses, (int)releases);
            LcdStatus status = call.SendAndKeep();
            lock (StateLock)
            {
                Protocol.Keys.NoteReporting(reportsAll: status != LcdStatus.Refused && (Protocol.Variant.KeysIn((int)Key.All) & ~(presses & releases)) == Key.None);
            }

            return status;
        }

        /// <summary>Polls the keypad now. <see cref="LcdModule.HeldKeys"/> is then current, and the next Poll raises the events.</summary>
        /// <returns>How it ended.</returns>
        public LcdStatus ReadKeys()
        {
            using PacketCall call = Begin(Command.ReadKeys);
            return call.Send(PacketKeypad.ReplyLength);
        }

        /// <summary>
        /// Writes a byte straight to the LCD controller, once. The driver then leaves the glass alone, background
        /// check included, until the screen is next changed or <see cref="LcdModule.Repaint"/> is called.
        /// </summary>
        /// <param name="register">The register. A CFA533 has no extended one.</param>
        /// <param name="value">0 to 255.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus WriteController(ControllerRegister register, int value)
        {
            Argument.UpTo((int)register, (int)ControllerRegister.ExtendedControl, Name.Index);
            using PacketCall call = Begin(Command.Controller, (int)register, Argument.UpTo(value, 0xFF, Name.Value));
            return call.Send(sending: Sending.Once);
        }

        /// <summary>Reads one field of the module's status.</summary>
        /// <param name="field">Which one.</param>
        /// <param name="value">Its value, or 0 unless the result is Ok.</param>
        /// <returns>How it ended: <see cref="LcdStatus.NotSupported"/> if this model or firmware does not report the field.</returns>
        public LcdStatus ReadStatus(StatusField field, out int value)
        {
            int offset = Argument.UpTo((int)field, Packet.MaxData - 2, Name.Index);
            int length = field == StatusField.TemperatureReports ? sizeof(int) : 1;
            using PacketCall call = Begin(Command.Status);
            LcdStatus status = call.Send(PacketExchange.AnyLength);
            if (status == LcdStatus.Ok && (offset + length > call.Reply.Length || !Protocol.Variant.ReportsStatus(offset)))
            {
                status = LcdStatus.NotSupported;
            }

            value = status == LcdStatus.Ok ? call.Reply.NumberAt(offset, length) : 0;
            if (field is StatusField.KeyPressReports or StatusField.KeyReleaseReports)
            {
                value = (int)Protocol.Variant.KeysIn(value);
            }

            return status;
        }

        /// <summary>
        /// Changes the baud rate of the module and the port. Unless <see cref="SaveBootState"/> follows, a restart
        /// undoes it, and the driver then follows the module back.
        /// </summary>
        /// <param name="baudRate">19200 or 115200.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SetBaudRate(int baudRate)
        {
            if (baudRate is not (PacketCall.SlowBaudRate or PacketCall.FastBaudRate))
            {
                throw new System.ArgumentOutOfRangeException(nameof(baudRate), "baudRate must be 19200 or 115200.");
            }

            using PacketCall call = Begin(Command.BaudOrAddress, baudRate == PacketCall.FastBaudRate ? 1 : 0);
            return IsOnI2c ? LcdStatus.NotSupported : call.Move(baudRate);
        }

        /// <summary>Sends any command, unchecked. What it changes on the screen, the background check changes back.</summary>
        /// <param name="command">The code, 0 to 63.</param>
        /// <param name="data">0 to 22 bytes, or null for none.</param>
        /// <param name="reply">Receives as much of the reply's data as fits, or null.</param>
        /// <param name="length">The length of the reply's data, 0 to 22.</param>
        /// <param name="canRepeat">Whether it may be resent when no reply comes.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SendPacket(int command, byte[]? data, byte[]? reply, out int length, bool canRepeat = false)
        {
            Argument.UpTo(data == null ? 0 : data.Length, Packet.MaxData, Name.Length);
            using PacketCall call = BeginSetting(Argument.UpTo(command, Packet.CodeMask, Name.Command));
            call.Request.Add(data);
            LcdStatus status = call.SendRaw(canRepeat ? Sending.Confirmed : Sending.Once);
            length = 0;
            if (status == LcdStatus.Ok)
            {
                length = call.Reply.Length;
                call.Reply.CopyDataTo(reply);
            }

            return status;
        }
    }
}
