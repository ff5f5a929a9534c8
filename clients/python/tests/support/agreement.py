"""Compares an adapter with the server's check, row by row.

A backend has `kinds`, the `records` as its ORM reads them, `columns`, and `select(filter)`, which gives the ids that
the filter selects and those that its negation does.
"""

import os
import random
import uuid
from collections import Counter
from dataclasses import dataclass, field

from rolecall import UntranslatableError

from . import kinds
from .installation import condition

SEED = int(os.environ.get("ROLECALL_TEST_SEED", "1"))
ROWS = 36
RANDOM_CASES = 48
FOLDERS = ["plans", "Plans", "a/b", "100%"]
ORDERINGS = ["eq", "neq", "gt", "gte", "lt", "lte"]
OPERATORS = {*ORDERINGS, "in", "not_in", "contains", "overlaps", "is_null", "not_null"}
MISFITS = [("neq", "draft"), ("neq", 1), ("neq", False), ("neq", kinds.TIMES[0]), ("contains", "draft")]


class TypesDiffer(Exception):
    """Postgres refuses the query."""


@dataclass
class Case:
    policies: list
    requirements: list = field(default_factory=list)
    shares: dict = field(default_factory=dict)
    may_throw: bool = False

    def conditions(self):
        return [one for conditions in self.policies + self.requirements for one in conditions]


def rows_of(column_kinds):
    """Each column holds each of its values at least once."""
    draw = random.Random(SEED)
    rows = [
        {"id": number, "key": uuid.UUID(int=draw.getrandbits(128)), "code": f"{'cC'[number % 2]}{number // 2}"}
        for number in range(1, ROWS + 1)
    ]
    for name, stored in {"folder": FOLDERS, **{name: kind.stored for name, kind in column_kinds.items()}}.items():
        values = ([None, *stored] * ROWS)[:ROWS]
        draw.shuffle(values)
        for row, value in zip(rows, values, strict=True):
            row[name] = value
    return rows


def fitting_conditions(draw, name, kind):
    """One for each operator that the kind takes, and each type of operand."""
    yield from (condition(name, "is_null"), condition(name, "not_null"))
    for operands in kind.operands:
        for operator in ORDERINGS[:2] if operands == [True, False] else ORDERINGS:
            yield condition(name, operator, draw.choice(operands))
        if operands is not kinds.TIMES:
            for operator in ("in", "not_in"):
                yield condition(name, operator, draw.sample(operands, len(operands) // 2))
    for items in kind.items:
        yield condition(name, "contains", draw.choice(items))
        yield condition(name, "overlaps", draw.sample(items, 2))


def each_operator_on_each_column(draw, backend):
    return [Case([[one]]) for name, kind in backend.kinds.items() for one in fitting_conditions(draw, name, kind)]


def operands_of_every_type(_, backend):
    return [Case([[condition(name, *misfit)]], may_throw=True) for name in backend.kinds for misfit in MISFITS]


def random_rules(draw, backend):
    pool = [one for name, kind in backend.kinds.items() for one in fitting_conditions(draw, name, kind)]
    pool += [condition("status", "eq", {"user": "status"}), condition("status", "not_in", {"user": "groups"})] * 4
    cases = []
    for number in range(RANDOM_CASES):
        policies = [draw.sample(pool, draw.randint(1, 2)) for _ in range(draw.randint(0 if number % 2 else 1, 3))]
        case = Case(policies, [draw.sample(pool, 1)] if draw.random() < 0.3 else [])
        if number % 2:
            case.shares = {"uid_column": ["id", "key", "code"][number % 3]}
            case.shares |= {"parent_columns": {"folder": "folder"}} if number % 4 == 1 else {}
        cases.append(case)
    return cases


def assert_agrees(installation, service, backend, make_cases):
    draw = random.Random(SEED)
    cases = {f"case_{number}": case for number, case in enumerate(make_cases(draw, backend))}
    app, user = installation.new_app(service), installation.user
    app.members.update(user, attributes={"status": "Draft"})
    _write_rules(app, cases)
    _share(draw, app, installation, backend.records, cases)

    checks = [_check(user, entity, case, record) for entity, case in cases.items() for record in backend.records]
    decisions = iter(app.check_batch(checks))
    ids, tally, split_by = {record["id"] for record in backend.records}, Counter(), set()
    for entity, case in cases.items():
        allowed = {record["id"] for record in backend.records if next(decisions)}
        columns = backend.columns if draw.random() < 0.5 else {}
        filter = app.filter(user_id=user, entity=entity, action="read", columns=columns, **case.shares)
        try:
            selected, others = backend.select(filter)
        except (UntranslatableError, TypesDiffer):
            assert case.may_throw, case
            tally["thrown"] += 1
            continue
        assert (selected, others) == (allowed, ids - allowed), f"seed {SEED}, {case}, columns: {bool(columns)}"
        tally["agreed"] += 1
        if allowed and allowed != ids:
            tally["split"] += 1
            split_by |= {part for one in case.conditions() for part in (one["field"], one["operator"])} | {*case.shares}
    print(f"{len(cases)} cases on {len(ids)} rows: {dict(tally)}")
    return tally, split_by


def assert_every_operator_agrees(installation, service, backend):
    tally, split_by = assert_agrees(installation, service, backend, each_operator_on_each_column)
    assert split_by == OPERATORS | set(backend.kinds)
    assert tally["split"] > tally["agreed"] * 0.75


def assert_misfits_agree_or_throw(installation, service, backend):
    tally, _ = assert_agrees(installation, service, backend, operands_of_every_type)
    assert min(tally["split"], tally["thrown"]) > 10


def assert_random_rules_agree(installation, service, backend):
    tally, split_by = assert_agrees(installation, service, backend, random_rules)
    assert {"uid_column", "parent_columns"} <= split_by
    assert tally["split"] > RANDOM_CASES * 0.6


ASSERTIONS = [assert_every_operator_agrees, assert_misfits_agree_or_throw, assert_random_rules_agree]


def _write_rules(app, cases):
    policies, requirements = [], []
    for entity, case in cases.items():
        about = {"entity": entity, "action": "read"}
        policies += [{**about, "roles": ["user"], "conditions": conditions} for conditions in case.policies]
        requirements += [{**about, "conditions": conditions} for conditions in case.requirements]
    app.policy_set.replace({"roles": [], "policies": policies, "requirements": requirements})


def _share(draw, app, installation, records, cases):
    def resource(type, uid, is_shared, folder=None):
        shares = [{"user": installation.user, "level": "ro"}] if is_shared else []
        parent = folder and {"type": "folder", "uid": folder}
        return {"type": type, "uid": str(uid), "owner_id": installation.owner, "parent": parent, "shares": shares}

    resources = [resource("folder", folder, folder in ("plans", "100%")) for folder in FOLDERS]
    for entity, case in cases.items():
        if uid := case.shares.get("uid_column"):
            resources += [resource(entity, row[uid], draw.random() < 0.2, row["folder"]) for row in records]
    app.resources.put_batch(resources)


def _check(user, entity, case, record):
    # Only the fields that the rules name, for speed.
    fields = {one["field"]: record[one["field"]] for one in case.conditions()}
    uid = {"uid": str(record[case.shares["uid_column"]])} if case.shares else {}
    return {"user_id": user, "entity": entity, "action": "read", "record": fields, **uid}
