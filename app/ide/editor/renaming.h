#pragma once

#include "app/ide/document/workspace.h"
#include "core/editing/symbol_index.h"

// Renames a thing in every file that names it, as far as the open models know of them.

namespace nestor {

struct FileEdits {
    QString path; ///< Empty for the document in which the user asked.
    std::string text; ///< What the edits apply to.
    TextEdits edits;
};

struct SharedRenaming {
    std::vector<FileEdits> files;
    std::optional<Message> refusal;
};

/// Takes what it needs from the workspace at once, and leaves the work to what it returns. `index` is that of
/// the document, and has a definition for the offset.
[[nodiscard]] std::function<SharedRenaming(const Job&)> renamingOf(const Workspace& workspace,
                                                                   const Document& document,
                                                                   std::shared_ptr<const SymbolIndex> index,
                                                                   uint32_t offset, std::string name);

/// Opens the other files and edits them, without saving. If one cannot be opened or has changed since, it
/// edits none, and returns why.
[[nodiscard]] std::optional<QString> editOtherFiles(Workspace& workspace, const SharedRenaming& renaming);

} // namespace nestor
