#pragma once

#include "core/typing/analysis.h"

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

struct Renaming {
    std::vector<SourceRange> ranges; ///< Where to put the new name, in the order of the text.
    std::optional<Message> refusal; ///< If set, there are no ranges.
};

/// What the names in a text stand for, as far as its errors allow. Making one costs as much as loading the
/// model; it is then immutable and keeps its own copy of the text. An offset just after a name counts as in
/// it.
class SymbolIndex {
public:
    explicit SymbolIndex(std::string text = {});

    [[nodiscard]] const std::string& text() const { return m_text; }
    /// Every name that resolves, in the order of the text.
    [[nodiscard]] const std::vector<Occurrence>& occurrences() const { return m_analysis.occurrences; }
    /// The written quantifiers, in the order of the text.
    [[nodiscard]] const std::vector<Quantifier>& quantifiers() const { return m_quantifiers; }

    [[nodiscard]] const Occurrence* occurrenceAt(size_t offset) const;
    [[nodiscard]] std::optional<SourceRange> definition(size_t offset) const;
    /// All occurrences of the symbol at the offset, its definition included.
    [[nodiscard]] std::vector<SourceRange> uses(size_t offset) const;
    [[nodiscard]] std::optional<Hover> hover(size_t offset) const;
    /// The declarations in the order of the text, without the constants of enums.
    [[nodiscard]] std::vector<OutlineEntry> outline() const;
    /// Refuses a name that is invalid or taken, or that would change what any name refers to.
    [[nodiscard]] Renaming rename(size_t offset, std::string_view newName) const;

private:
    void findQuantifiers();
    [[nodiscard]] std::optional<Message> roleOf(VariableId variable) const;
    [[nodiscard]] bool mayHaveHiddenUses(std::string_view name) const;
    [[nodiscard]] bool keepsMeaning(const std::vector<SourceRange>& ranges, std::string_view newName) const;

    std::string m_text;
    Analysis m_analysis;
    std::vector<Quantifier> m_quantifiers;
};

} // namespace nestor
