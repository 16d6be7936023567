namespace CfLcd.Nano
{
    // The five GPIO pins, and the ATX functions that share them. An XES635 has none of these.
    public abstract partial class PacketModule
    {
        /// <summary>Takes a pin for the application, which turns off its ATX or 1-Wire function.</summary>
        /// <param name="pin">0 to 4.</param>
        /// <param name="mode">How the pin is driven.</param>
        /// <param name="percent">0 is low, 100 is high, and between them is the duty of 100 Hz PWM.</param>
        /// <returns>How it ended. After a link fault it is still applied, when the module returns, unless a later call has replaced it.</returns>
        public LcdStatus ConfigureGpio(int pin, GpioMode mode, int percent)
        {
            Argument.UpTo((int)mode, mode == GpioMode.OpenDrain ? (int)GpioMode.OpenDrain : PinCommand.ReservedMode - 1, Name.Mode);
            return SetUpPin(pin, percent, (int)mode | PinCommand.UserOwned);
        }

        /// <summary>Changes a pin's output and keeps its mode.</summary>
        /// <param name="pin">0 to 4.</param>
        /// <param name="percent">0 is low, 100 is high, and between them is the duty of 100 Hz PWM.</param>
        /// <returns>How it ended. After a link fault it is still applied, when the module returns, unless a later call has replaced it.</returns>
        public LcdStatus WriteGpio(int pin, int percent)
        {
            using PacketCall call = BeginPin(pin, percent);
            if (!call.MayBeSupported)
            {
                return LcdStatus.NotSupported;
            }

            // The kept command must hold the pin's function too, to restore it after a restart.
            PinSetting setting = PinSetting.FindOrAdd(Settings, pin);
            call.Request.Add(setting.Function);
            return call.SendAndKeep(setting);
        }

        /// <summary>Reads a pin. The module samples it 32 times a second and forgets the edges once they are read.</summary>
        /// <param name="pin">0 to 4. A CFA635 also reads its LEDs' levels: 5 (bottom green) to 12 (top red).</param>
        /// <param name="state">Its level and edges.</param>
        /// <param name="percent">The output last asked of it, 0 to 100.</param>
        /// <param name="mode">How it is driven.</param>
        /// <returns>
        /// How it ended: <see cref="LcdStatus.OutcomeUnknown"/> if it had to ask again. The values are then right, but an
        /// edge may have gone with the reply that was lost.
        /// </returns>
        public LcdStatus ReadGpio(int pin, out GpioState state, out int percent, out GpioMode mode)
        {
            using PacketCall call = Begin(Command.ReadGpio, Argument.UpTo(pin, Protocol.Variant.LastReadablePin, Name.Pin));
            LcdStatus status = call.Send(PinCommand.ReplyLength);
            state = GpioState.None;
            percent = 0;
            mode = default;
            if (status == LcdStatus.Ok)
            {
                int function = call.Reply[PinCommand.ReplyFunctionAt];
                state = (GpioState)call.Reply[PinCommand.ReplyStateAt] & (GpioState.High | GpioState.Fell | GpioState.Rose);
                state |= (function & PinCommand.UserOwned) != 0 ? GpioState.UserOwned : GpioState.None;
                percent = call.Reply[PinCommand.ReplyLevelAt];
                mode = (GpioMode)(function & PinCommand.ModeBits);
                state |= TakeEdges(pin);
                status = Protocol.Exchange.WasRetried ? LcdStatus.OutcomeUnknown : status;
            }

            return status;
        }

        /// <summary>
        /// Lets the keypad act as a PC's power and reset buttons, and sets up pins 1 to 3 for that.
        /// Follow with <see cref="SaveBootState"/> so that it works while the host is off.
        /// </summary>
        /// <param name="options">The functions to enable. A CFA635 has no <see cref="AtxOptions.AutoPolarity"/>.</param>
        /// <param name="pulse">The power pulse in 1/32 s, 1 to 255.</param>
        /// <returns>How it ended. After a link fault it is still applied, when the module returns, unless a later call has replaced it.</returns>
        public LcdStatus ConfigureAtx(AtxOptions options, int pulse = 32)
        {
            Argument.UpTo((int)options, 0x1FF, Name.Value);
            Argument.InRange(pulse, 1, 0xFF, Name.Pulse);
            PacketModel model = Protocol.Variant;
            if (!model.Has(PacketFeatures.Pins) || ((options & AtxOptions.AutoPolarity) != 0 && !model.Has(PacketFeatures.AtxAutoPolarity)))
            {
                return LcdStatus.NotSupported;
            }

            using PacketCall call = BeginSetting(Command.Atx, (int)(options & PinCommand.AtxFunctions), pulse);
            call.Request.Add((options & AtxOptions.SenseOnGpio1) != 0 ? 0 : 1);

            // The modes are those in the note on command 28.
            GivePinToModule(1, GpioMode.PullUp);
            GivePinToModule(2, GpioMode.Input);
            GivePinToModule(3, GpioMode.Input);
            return call.MayBeSupported ? call.SendAndKeep(AtxSetting.FindOrAdd(Settings)) : LcdStatus.NotSupported;
        }

        /// <summary>Starts, feeds or stops the watchdog that resets the host. The driver never does this for you.</summary>
        /// <param name="seconds">How long until the reset, 1 to 255; 0 stops it.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SetWatchdog(int seconds)
        {
            using PacketCall call = Begin(Command.Watchdog, Argument.UpTo(seconds, 0xFF, Name.Seconds));
            return call.Send();
        }

        /// <summary>Pulses the host's reset line. The module then restarts too, and the next blocking call waits 1.6 s for it.</summary>
        /// <returns>How it ended. The command is sent once, so a lost reply gives <see cref="LcdStatus.OutcomeUnknown"/>.</returns>
        public LcdStatus ResetHost()
        {
            using PacketCall call = Begin(Command.Power);
            PowerCommand.ResetHost(call.Request);
            return call.Send(sending: Sending.Once);
        }

        /// <summary>Pulses the host's power line. The module then restarts too, which can take it offline for up to 9 s.</summary>
        /// <returns>How it ended. The command is sent once, so a lost reply gives <see cref="LcdStatus.OutcomeUnknown"/>.</returns>
        public LcdStatus PowerOffHost()
        {
            using PacketCall call = Begin(Command.Power);
            PowerCommand.PowerOffHost(call.Request);
            return call.Send(sending: Sending.Once);
        }

        private protected LcdStatus SetUpPin(int pin, int percent, int function)
        {
            using PacketCall call = BeginPin(pin, percent);
            call.Request.Add(function);
            return call.MayBeSupported ? call.SendAndKeep(PinSetting.FindOrAdd(Settings, pin)) : LcdStatus.NotSupported;
        }

        /// <summary>Has a pin handed to one of the module's own functions, with whatever is sent next.</summary>
        private protected void GivePinToModule(int pin, GpioMode mode)
        {
            lock (StateLock)
            {
                PinSetting.FindOrAdd(Settings, pin).GiveToModule(mode, Settings);
            }
        }

        private GpioState TakeEdges(int pin)
        {
            lock (StateLock)
            {
                return PacketSetting.Find(Settings, Command.SetGpio, pin) is PinSetting setting ? setting.TakeEdges() : GpioState.None;
            }
        }

        private PacketCall BeginPin(int pin, int percent) =>
            BeginSetting(Command.SetGpio, Argument.UpTo(pin, PacketModel.PinCount - 1, Name.Pin), Argument.UpTo(percent, 100, Name.Percent));
    }
}
