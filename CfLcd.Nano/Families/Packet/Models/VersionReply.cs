namespace CfLcd.Nano
{
    /// <summary>Recognises a version reply, such as <c>CFA635:h1.1,v1.6</c>. The driver and the diagnosis both use it.</summary>
    internal static class VersionReply
    {
        /// <summary>The family of a model's number, such as 633.</summary>
        public static PacketFamily FamilyOf(int number) => number switch
        {
            533 or 633 => PacketFamily.Cfa533,
            631 => PacketFamily.Cfa631,
            635 or 735 => PacketFamily.Cfa635,
            _ => PacketFamily.Unknown,
        };

        public static PacketFamily FamilyOf(PacketVariant variant) =>
            variant is PacketVariant.Cfa533I2c or PacketVariant.Cfa533Serial or PacketVariant.Cfa633 ? PacketFamily.Cfa533
            : variant == PacketVariant.Cfa631 ? PacketFamily.Cfa631 : PacketFamily.Cfa635;

        /// <summary>The number in a model's name, which ends at the colon.</summary>
        public static int NumberIn(Message reply)
        {
            int number = 0;
            for (int index = 0; index < reply.Length && reply[index] != ':'; index++)
            {
                number = AppendDigit(number, reply[index]);
            }

            return number;
        }

        /// <summary>Whether the class that drives a named model, such as <c>CFA533</c>, drives the one that replied too.</summary>
        public static bool IsOfFamily(Message reply, string model)
        {
            int number = 0;
            for (int index = 0; index < model.Length; index++)
            {
                number = AppendDigit(number, model[index]);
            }

            return FamilyOf(number) != PacketFamily.Unknown && FamilyOf(number) == FamilyOf(NumberIn(reply));
        }

        /// <summary>The name of the class made for the model that replied, or null if there is none.</summary>
        public static string? ClassFor(Message reply) => NumberIn(reply) switch
        {
            533 => nameof(Cfa533),
            631 => nameof(Cfa631),
            633 => nameof(Cfa633),
            635 => reply[0] == 'X' ? nameof(Xes635) : nameof(Cfa635),
            735 => nameof(Cfa735),
            _ => null,
        };

        /// <summary>Says what has answered, or <see cref="PacketVariant.Unknown"/> if it is not of the family that was opened.</summary>
        public static PacketVariant Recognise(Message reply, PacketVariant opened)
        {
            int number = NumberIn(reply);
            if (FamilyOf(number) != FamilyOf(opened))
            {
                return PacketVariant.Unknown;
            }

            return number switch
            {
                633 => PacketVariant.Cfa633,
                635 => Recognise635(reply, opened),
                735 => PacketVariant.Cfa735,
                _ => opened == PacketVariant.Cfa633 ? PacketVariant.Cfa533Serial : opened,
            };
        }

        private static int AppendDigit(int number, int character) => character >= '0' && character <= '9' ? (number * 10) + character - '0' : number;

        // Around the comma, as in "h1.5,u2.1": the hardware's last digit, a letter for the interface, then the firmware.
        private static PacketVariant Recognise635(Message reply, PacketVariant opened)
        {
            int comma = 1;
            while (comma < reply.Length && reply[comma] != ',')
            {
                comma++;
            }

            // A real XES635 may call itself a CFA635, so the class that opened it decides too.
            bool isEnclosed = opened == PacketVariant.Xes635 || reply[0] == 'X';
            if (comma + 2 >= reply.Length || reply[comma + 1] is not ('u' or 's') || reply[comma + 2] < '2')
            {
                return isEnclosed ? PacketVariant.Xes635 : PacketVariant.Cfa635;
            }

            // Hardware 1.5 has two datasheets, which differ on cursors. The later writes "u2.1" where the earlier has "u2v1".
            return reply[comma - 1] >= '5' && comma + 3 < reply.Length && reply[comma + 3] == '.'
                ? isEnclosed ? PacketVariant.Xes635Hardware15 : PacketVariant.Cfa635Hardware15
                : isEnclosed ? PacketVariant.Xes635Firmware2 : PacketVariant.Cfa635Firmware2;
        }
    }
}
