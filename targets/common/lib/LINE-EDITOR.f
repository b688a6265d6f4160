\ The line editor, with the words that go with it.

NEEDS WHERE  NEEDS BCOPY  NEEDS ROOM  NEEDS EDITOR
