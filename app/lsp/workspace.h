#pragma once

#include "app/lsp/client.h"
#include "core/editing/completion.h"
#include "core/typing/load.h"

namespace nestor::lsp {

/// One file read as a model, with all that it includes. Immutable.
class Unit {
public:
    /// `path` is empty for a buffer that has no file, which is then known by `identity` alone.
    Unit(const std::string& identity, const std::filesystem::path& path, std::string text,
         const LoadOptions& options);
    Unit(const Unit&) = delete;
    Unit& operator=(const Unit&) = delete;

    /// An index into the files of `sources`.
    [[nodiscard]] std::optional<size_t> find(const std::string& identity) const;
    /// Loads the same texts, and reads no file. The model is null after an error.
    [[nodiscard]] LoadResult load() const;
    [[nodiscard]] bool hasTextsOf(const Unit& other) const;

    const SymbolIndex index;
    const SourceMap sources; ///< Its files are named by their paths.
    std::vector<std::string> identities; ///< Of those files.
    std::vector<Diagnostic> diagnostics; ///< As loadModel() gives them.
};

using UnitPtr = std::shared_ptr<const Unit>;

/// A file within the unit that gives its names their meaning.
struct View {
    UnitPtr unit;
    size_t file = 0;

    [[nodiscard]] const SourceMap::File& source() const { return unit->sources.files()[file]; }
    [[nodiscard]] bool holds(SourceRange range) const { return unit->sources.fileOf(range.begin) == file; }
};

/// The editor's buffers, which take the place of their files. What is known of them is worked out on demand.
class Workspace {
public:
    /// Without `readsFiles`, no URI counts as that of a file.
    explicit Workspace(bool readsFiles)
        : m_readsFiles(readsFiles)
    {
    }

    void addFolder(const std::string& uri);
    void open(const std::string& uri, std::string text, int64_t version);
    void close(const std::string& uri);
    void closeAll();
    /// Some file may have changed on disk.
    void forgetFiles();

    // For a document that is not open, these throw RequestError.

    /// Throws JsonError at a bad change, and then leaves the text as it was.
    void change(const std::string& uri, const JsonNode& changes, int64_t version, Units units);
    [[nodiscard]] const std::string& textOf(const std::string& uri);
    /// Its own unit; but if that has errors, the largest open one that includes it.
    [[nodiscard]] View viewOf(const std::string& uri);

    /// At an offset in the document's own text, with a range in that too.
    [[nodiscard]] Completions complete(const std::string& uri, uint32_t offset);

    /// Those of the open documents.
    [[nodiscard]] std::vector<UnitPtr> units();
    /// Those of them that no other includes.
    [[nodiscard]] std::vector<UnitPtr> roots();
    /// Each unit that has the file: of the open documents, and of the `.dms` files that lie beside it or
    /// below one of the editor's folders.
    [[nodiscard]] std::vector<View> viewsOf(const std::string& identity);

    /// As the editor spells it, if the file is open.
    [[nodiscard]] std::string uriOf(const View& view) const;
    [[nodiscard]] std::optional<int64_t> versionOf(const std::string& uri) const;

private:
    struct Document {
        std::filesystem::path path;
        std::string identity;
        std::string text;
        int64_t version = 0;
        UnitPtr unit; ///< Null if it is out of date.
    };

    Document& documentAt(const std::string& uri);
    const UnitPtr& unitOf(Document& document);
    [[nodiscard]] LoadOptions optionsFor(const std::filesystem::path& path) const;
    void outdate(const std::string& identity);

    bool m_readsFiles;
    std::vector<std::filesystem::path> m_folders;
    std::map<std::string, Document> m_documents; ///< By URI.
};

} // namespace nestor::lsp
