#pragma once

#include "core/editing/edits.h"
#include "core/typing/analysis.h"
#include "core/typing/model_files.h"

#include <string>

namespace nestor {

struct OutlineEntry {
    SymbolKind kind = SymbolKind::Type;
    std::string name;
    std::string signature; ///< Such as `relation OState(offer: Offer, state: State)`.
    SourceRange range; ///< Of the name.
};

enum class QuantifierRange {
    ActiveNow,
    RunWide,
    Positions, ///< It binds no data variable: only positions, or sets of them.
};

struct Quantifier {
    SourceRange keyword;
    SourceRange whole; ///< From the keyword to as far as it reaches.
    QuantifierRange range = QuantifierRange::ActiveNow;
};

struct Hover {
    SourceRange range;
    std::string signature; ///< In the syntax of the language; not to be translated.
    std::optional<Message> explanation;
};

/// The relation, query or action whose arguments are being written.
struct CallTip {
    std::string name;
    std::vector<std::string> arguments; ///< Such as `offer: Offer`.
    size_t current = 0; ///< It may lie past the last.
};

struct Renaming {
    std::vector<SourceRange> ranges; ///< Where to put the new name, in the order of the text.
    std::optional<Message> refusal; ///< If set, there are no ranges.
};

/// What the names in a text stand for, as far as its errors allow. Making one costs as much as loading the
/// model; it is then immutable and keeps its own copy of the text. An offset just after a name counts as in
/// it. Ranges and offsets go on into the included files, as a model's do.
class SymbolIndex {
public:
    explicit SymbolIndex(std::string text = {}, const LoadOptions& options = {});

    [[nodiscard]] const std::string& text() const { return m_text; }
    /// With errors, it is fit for display only.
    [[nodiscard]] const Model& model() const { return m_analysis.model; }
    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return m_analysis.diagnostics; }
    /// It refers to this index.
    [[nodiscard]] SourceMap sources(const std::string& name = {}) const;
    /// The index of the texts as the edits would leave them. It reads no file.
    [[nodiscard]] SymbolIndex after(const TextEdits& edits) const;
    /// Every name that resolves, in the order of the text.
    [[nodiscard]] const std::vector<Occurrence>& occurrences() const { return m_analysis.occurrences; }
    /// The written quantifiers and counts, in the order of the text.
    [[nodiscard]] const std::vector<Quantifier>& quantifiers() const { return m_quantifiers; }

    [[nodiscard]] const Occurrence* occurrenceAt(size_t offset) const;
    [[nodiscard]] std::optional<SourceRange> definition(size_t offset) const;
    /// The start of the included file whose name stands at the offset.
    [[nodiscard]] std::optional<SourceRange> includedAt(size_t offset) const;
    /// All occurrences of the symbol at the offset, its definition included.
    [[nodiscard]] std::vector<SourceRange> uses(size_t offset) const;
    [[nodiscard]] std::optional<Hover> hover(size_t offset) const;
    [[nodiscard]] std::optional<CallTip> callTip(size_t offset) const;
    /// The declarations of one of the sources() in their order, without fields and the constants of enums.
    [[nodiscard]] std::vector<OutlineEntry> outline(size_t file = 0) const;
    /// Refuses a name that is invalid or taken, or that would change what any name refers to.
    [[nodiscard]] Renaming rename(size_t offset, std::string_view newName) const;

private:
    void findQuantifiers();
    [[nodiscard]] std::optional<Message> roleOf(VariableId variable) const;
    [[nodiscard]] std::optional<Message> noteOn(Symbol symbol) const;
    [[nodiscard]] bool mayHaveHiddenUses(std::string_view name) const;
    [[nodiscard]] bool keepsMeaning(const std::vector<SourceRange>& ranges, std::string_view newName) const;

    std::string m_text;
    Analysis m_analysis;
    std::vector<Quantifier> m_quantifiers;
};

} // namespace nestor
