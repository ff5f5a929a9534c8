from typing import Any

from sqlalchemy import BigInteger, Boolean, ColumnClause, ColumnElement, Double, String, literal
from sqlalchemy.dialects.postgresql.base import PGDialect
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler, StrSQLCompiler
from sqlalchemy.sql.functions import FunctionElement
from sqlalchemy.types import TypeEngine
from typing_extensions import Self

from .._errors import UntranslatableError
from .._sql.pieces import Field, Param, database_named
from .._sql.translation import Translation
from ._readings import reading_of

PARAM_TYPES: list[tuple[type, TypeEngine[Any]]] = [
    (bool, Boolean()),
    (int, BigInteger()),
    (float, Double()),
    (str, String()),
]


class Condition(FunctionElement[bool]):
    """Its arguments are the columns of the translation's fields, so that SQLAlchemy adapts them to aliases."""

    type = Boolean()
    # A cache key would hold only the columns, and one user's filter would serve the next.
    inherit_cache = False

    def __init__(self, translation: Translation, *columns: ColumnElement[Any]) -> None:
        super().__init__(*columns)
        self.translation = translation

    def self_group(self, against: Any = None) -> Self:
        # It has its own brackets. The default appends `= 1` on SQLite, which hides it from indexes.
        return self


@compiles(Condition)
def _compile(condition: Condition, compiler: SQLCompiler, **options: Any) -> str:
    # A lambda is cached by its code, whatever it returns.
    if compiler.cache_key is not None:
        raise UntranslatableError("SQLAlchemy would cache this filter for other users. Keep it out of lambdas")
    # A statement that is printed has no database.
    dialect = PGDialect() if isinstance(compiler, StrSQLCompiler) else compiler.dialect  # type: ignore[no-untyped-call]
    columns = dict(zip(condition.translation.fields, condition.clauses, strict=True))
    pieces = condition.translation.pieces(
        database_named(dialect.name), lambda name: reading_of(columns[name].type, dialect)
    )
    # These are no columns of the result, and each needs its table.
    options = {**options, "add_to_result_map": None, "within_columns_clause": False, "include_table": True}

    def sql_of(piece: str | Field | Param) -> str:
        if isinstance(piece, str):
            return str(compiler.post_process_text(piece))  # type: ignore[no-untyped-call]
        if isinstance(piece, Param):
            param_type = next(sql_type for kind, sql_type in PARAM_TYPES if isinstance(piece.value, kind))
            return f"({compiler.process(literal(piece.value, param_type), **options)})"
        column = columns[piece.name]
        text = compiler.process(column, **options)
        return text if isinstance(column, ColumnClause) else f"({text})"

    return "".join(map(sql_of, pieces))
