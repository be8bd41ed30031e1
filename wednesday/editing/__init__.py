"""Browse a grammar, and edit a user's folder of it (docs/workbench.md). Edits need the `workbench` extra."""

from wednesday.editing.by_example import Suggestion
from wednesday.editing.catalogue import Catalogue
from wednesday.editing.editor import Editor
from wednesday.editing.folder import EditError
from wednesday.editing.views import Idiom, Origin, Sense, Space, Trait, WordClass

__all__ = ["Catalogue", "EditError", "Editor", "Idiom", "Origin", "Sense", "Space", "Suggestion", "Trait", "WordClass"]
