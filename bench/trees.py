"""The resources, shares and audit rows of an installation with one very large app.

That app has a tree 5 deep: a root, then 10, 100 and 10,000 folders, then the documents. A folder's or a document's uid
is its number. Documents went to the lowest folders in turn, so a folder's rows lie far apart, as after years of use.
"""

import itertools
import random
import time
import uuid
from collections.abc import Iterator

import data
from database import Database, Row

APPS = 1_000
BIG_APP = APPS
OWNER = 0
READERS = range(1, 1_001)
# An ordinary member, with a share on the root.
READER_OF_ALL = READERS.stop

ROOT = 0
LEVELS = [range(1), range(1, 11), range(11, 111), range(111, 10_111)]
LOWEST = LEVELS[-1]
DOCUMENTS = 990_000
RESOURCES = LOWEST.stop + DOCUMENTS

DOOMED_APP = APPS - 1
DOOMED_RESOURCES = 100_000
AUDIT_ROWS = 300_000

FIRST_ID = uuid.UUID(f"{int(time.time() - 86_400) * 1_000:012x}70008000{0:012x}").int


def row_id(number: int) -> uuid.UUID:
    """A UUIDv7 of yesterday. They rise with the number, and the server's own come after them."""
    return uuid.UUID(int=FIRST_ID + number)


def folder_of(document: int) -> int:
    return LOWEST[document % len(LOWEST)]


def folder_key(folder: int) -> dict[str, str]:
    return {"type": "folder", "uid": str(folder)}


PARENTS = {
    folder: above[index * len(above) // len(level)]
    for above, level in itertools.pairwise(LEVELS)
    for index, folder in enumerate(level)
}


def choose_holders() -> dict[int, list[int]]:
    """Who has a share on which folder: about 6,000 in all."""
    chance = random.Random(0)
    counts = [(LEVELS[1], 5), (LEVELS[2], 10), (LOWEST[::2], 1)]
    return {folder: chance.sample(READERS, count) for folders, count in counts for folder in folders}


HOLDERS = choose_holders()


def reader(folder: int, allowed: bool) -> int:
    """A member whom a share on this lowest folder or an ancestor allows, or one whom none does."""
    chance = random.Random(folder)
    line = [HOLDERS[one] for one in (folder, PARENTS[folder], PARENTS[PARENTS[folder]]) if one in HOLDERS]
    if allowed:
        return chance.choice(chance.choice(line))
    while True:
        member = chance.choice(READERS)
        if not any(member in holders for holders in line):
            return member


def resource(
    app: uuid.UUID, owner: uuid.UUID, id: uuid.UUID, kind: str, uid: int, parent: uuid.UUID | None, height: int
) -> Row:
    return {
        "id": id,
        "app_id": app,
        "kind": kind,
        "uid": str(uid),
        "name": f"The {kind} numbered {uid}",
        "owner_id": owner,
        "parent_id": parent,
        "height": height,
        "created_at": data.NOW,
    }


def tree() -> Iterator[Row]:
    app, owner, ids = data.app_id(BIG_APP), data.user_id(OWNER), [row_id(folder) for folder in range(LOWEST.stop)]
    for depth, level in enumerate(LEVELS):
        for folder in level:
            parent = None if folder == ROOT else ids[PARENTS[folder]]
            yield resource(app, owner, ids[folder], "folder", folder, parent, len(LEVELS) + 1 - depth)
    for document in range(DOCUMENTS):
        yield resource(app, owner, row_id(LOWEST.stop + document), "document", document, ids[folder_of(document)], 1)


def shares() -> Iterator[Row]:
    for folder, holders in {ROOT: [READER_OF_ALL], **HOLDERS}.items():
        for holder in holders:
            yield {
                "resource_id": row_id(folder),
                "user_id": data.user_id(holder),
                "app_id": data.app_id(BIG_APP),
                "level": "ro" if holder % 2 else "rw",
                "created_at": data.NOW,
            }


def doomed_resources() -> Iterator[Row]:
    """A thousand folders, and documents in them."""
    app, owner, folders = data.app_id(DOOMED_APP), data.user_id(DOOMED_APP * data.MEMBERS_PER_APP), 1_000
    for number in range(folders):
        yield resource(app, owner, row_id(RESOURCES + number), "folder", number, None, 2)
    for number in range(folders, DOOMED_RESOURCES):
        parent = row_id(RESOURCES + number % folders)
        yield resource(app, owner, row_id(RESOURCES + number), "document", number, parent, 1)


def audit_rows() -> Iterator[Row]:
    app = data.app_id(BIG_APP)
    for document in range(AUDIT_ROWS):
        id = row_id(LOWEST.stop + document)
        yield {
            "id": id,
            "at": data.NOW,
            "action": "resource.created",
            "actor_kind": "app_key",
            "actor_name": "Back end",
            "target_kind": "resource",
            "target_id": id,
            "target_name": f"The document numbered {document}",
            "app_id": app,
            "app_name": "App",
            "changes": f'{{"resource":{{"from":null,"to":{{"type":"document","uid":"{document}"}}}}}}',
            "request_id": id,
        }


def fill(database: Database) -> None:
    data.fill(database, APPS, big_app_members=READER_OF_ALL + 1)
    database.insert("resources", tree())
    database.insert("shares", shares())


def fill_for_large_work(database: Database) -> None:
    """An app to delete, and a log to export."""
    database.insert("resources", doomed_resources())
    database.insert("audit_events", audit_rows())
