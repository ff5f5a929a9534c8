from collections.abc import Sequence
from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import BooleanField, Expression, F, Model
from django.db.models.expressions import Col
from django.db.models.sql.compiler import SQLCompiler

from .._errors import UntranslatableError
from .._sql.pieces import Field, Param, database_named
from .._sql.translation import Translation
from ._readings import fields_of, reading_of


class Condition(Expression):
    """Its sources are the columns of the translation's fields, so that Django joins and relabels them."""

    def __init__(self, translation: Translation, model: type[Model], through: str | None) -> None:
        super().__init__(output_field=BooleanField())
        self.translation = translation
        self.model = model
        self.path = through.split("__") if through else []
        self.columns: list[Any] = [F("__".join([*self.path, name])) for name in translation.fields]
        self.is_resolved = False

    def get_source_expressions(self) -> list[Any]:
        return self.columns

    def set_source_expressions(self, exprs: Sequence[Any]) -> None:
        self.columns = list(exprs)

    def resolve_expression(self, query: Any = None, *args: Any, **options: Any) -> Any:
        # A subquery is resolved once more, against the outer query.
        if self.is_resolved:
            return super().resolve_expression(query, *args, **options)
        self._refuse_another_model(query.model)
        resolved = super().resolve_expression(query, *args, **options)
        if not all(isinstance(column, Col) for column in resolved.columns):
            raise UntranslatableError("An annotation hides one of the filter's fields")
        resolved.is_resolved = True
        return resolved

    def _refuse_another_model(self, reached: Any) -> None:
        for name in self.path:
            relation = reached._meta.get_field(name)
            if not (relation.many_to_one or relation.one_to_one):
                raise UntranslatableError(f'"{name}" does not lead to one row. Use a subquery')
            reached = relation.related_model
        if reached is None or not issubclass(reached, self.model._meta.concrete_model or self.model):
            raise UntranslatableError(f"This condition is for {self.model.__name__}, and the query leads elsewhere")

    def as_sql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> tuple[str, Any]:
        fields = fields_of(self.model)
        pieces = self.translation.pieces(
            database_named(connection.vendor), lambda name: reading_of(fields[name], connection)
        )
        columns = dict(zip(self.translation.fields, map(compiler.compile, self.columns), strict=True))
        texts: list[str] = []
        params: list[object] = []
        for piece in pieces:
            if isinstance(piece, Field):
                text, own_params = columns[piece.name]
                texts.append(text)
                params += own_params
            elif isinstance(piece, Param):
                # Written into the text by the driver, -1::bigint would cast before it negates.
                texts.append("(%s)")
                params.append(piece.value)
            else:
                texts.append(piece.replace("%", "%%"))
        return "".join(texts), tuple(params)
