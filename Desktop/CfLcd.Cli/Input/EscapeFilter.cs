namespace CfLcd.Cli.Input;

/// <summary>Picks a terminal's escape sequences out of text, a character at a time (ECMA-48, section 5.4).</summary>
internal sealed class EscapeFilter
{
    private Place _place;

    private enum Place
    {
        Text,
        AfterEscape,

        /// <summary>A colour or a cursor movement: <c>ESC [</c>, parameters, and a final letter.</summary>
        ControlSequence,

        /// <summary>A window title or a link, up to a bell or the next escape.</summary>
        ControlString,
    }

    public bool IsText(char character)
    {
        Place before = _place;
        _place = (before, character) switch
        {
            // A sequence that was cut short must not swallow the log.
            (_, '\n') => Place.Text,
            (_, '\e') => Place.AfterEscape,
            (Place.AfterEscape, '[') => Place.ControlSequence,
            (Place.AfterEscape, ']' or 'P' or 'X' or '^' or '_') => Place.ControlString,
            (Place.AfterEscape, >= ' ' and <= '/') or (Place.ControlSequence, >= ' ' and <= '?') or (Place.ControlString, not '\a') => before,
            _ => Place.Text,
        };
        return character == '\n' || (before == Place.Text && _place == Place.Text);
    }
}
