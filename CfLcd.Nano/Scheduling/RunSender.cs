namespace CfLcd.Nano
{
    /// <summary>Goes once over the stale cells, from the top left, and gives the protocol a run at a time.</summary>
    internal sealed class RunSender
    {
        private readonly Protocol _protocol;
        private readonly GlassText _text;

        // Where the last run ended.
        private int _searchRow;
        private int _searchColumn;

        // The run that was found last.
        private int _row;
        private int _column;
        private int _length;

        // The row's stale cells when its run was prepared, or 0 if none is.
        private long _staleWhenPrepared;

        public RunSender(Protocol protocol, GlassText text)
        {
            _protocol = protocol;
            _text = text;
        }

        private int FirstCell => (_row * _text.Columns) + _column;

        public void Restart() => _staleWhenPrepared = _searchRow = _searchColumn = 0;

        /// <summary>Call when the cells have changed.</summary>
        public void DropPrepared() => _staleWhenPrepared = 0;

        /// <summary>Builds the next run while the module is busy with the last transfer. Nothing counts as sent, so it can be dropped.</summary>
        public void Prepare()
        {
            if (_staleWhenPrepared == 0 && _protocol.CanPrepareRun && TryFindRun())
            {
                _protocol.PrepareRun(_column, _row, _text.Codes, FirstCell, _length);
                _staleWhenPrepared = _text.Stale[_row];
            }
        }

        /// <summary>Returns false if no run is left.</summary>
        public bool TryAddNext()
        {
            bool isPrepared = _staleWhenPrepared != 0 && _staleWhenPrepared == _text.Stale[_row] && _protocol.CanPrepareRun;
            _staleWhenPrepared = 0;
            if (!isPrepared && !TryFindRun())
            {
                return false;
            }

            _text.NoteSent(_column, _row, _length);
            if (isPrepared)
            {
                _protocol.AddPreparedRun();
            }
            else
            {
                _protocol.AddRun(_column, _row, _text.Codes, FirstCell, _length);
            }

            _searchRow = _row;
            _searchColumn = _column + _length;
            return true;
        }

        private bool TryFindRun()
        {
            long[] stale = _text.Stale;
            int row = _searchRow;
            int column = _searchColumn;
            while (stale[row] >> column == 0)
            {
                column = 0;
                if (++row == stale.Length)
                {
                    return false;
                }
            }

            _length = _text.FindRun(ref column, row, _protocol.RunCost);
            _row = row;
            _column = column;
            return true;
        }
    }
}
