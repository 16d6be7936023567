namespace CfLcd.Nano
{
    /// <summary>One GPIO pin's level and function (command 34). A pin that the module drives itself is verified, since setting it would pulse it.</summary>
    internal sealed class PinSetting : VerifiedSetting
    {
        private const GpioState Edges = GpioState.Fell | GpioState.Rose;

        private readonly int _pin;

        // Edges that the driver's own queries read, which cleared them in the module.
        private GpioState _unreadEdges;

        private PinSetting(int pin)
            : base(Command.SetGpio, pin) => _pin = pin;

        /// <summary>The pin's function, or <see cref="Message.None"/> if only its level has been set.</summary>
        public int Function => Length > PinCommand.FunctionAt ? this[PinCommand.FunctionAt] : None;

        public static PinSetting FindOrAdd(KeptSettings settings, int pin) => (PinSetting)(Find(settings, Command.SetGpio, pin) ?? settings.Add(new PinSetting(pin)));

        public override bool AsksFirst(SettingState reason) => Function != None && (Function & PinCommand.UserOwned) == 0 && base.AsksFirst(reason);

        public override int Ask(Message request)
        {
            request.Begin(Command.ReadGpio, _pin);
            return PinCommand.ReplyLength;
        }

        public override bool IsHeld(Message answer, PacketModel model, SettingState reason)
        {
            _unreadEdges |= (GpioState)answer[PinCommand.ReplyStateAt] & Edges;
            return answer[PinCommand.ReplyFunctionAt] == Function;
        }

        /// <summary>Has the pin handed to one of the module's own functions, with whatever is sent next.</summary>
        public void GiveToModule(GpioMode mode, KeptSettings settings)
        {
            Begin(Command.SetGpio, _pin, 0).Add((int)mode);
            KeepAs(SettingPolicy.Refreshed);
            settings.MarkPending(this);
        }

        /// <summary>Returns the edges that the module has forgotten but the application has not read.</summary>
        public GpioState TakeEdges()
        {
            GpioState edges = _unreadEdges;
            _unreadEdges = GpioState.None;
            return edges;
        }
    }
}
