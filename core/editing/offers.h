#pragma once

#include "core/editing/completion.h"
#include "core/editing/cursor_scope.h"

#include <functional>

namespace nestor {

/// Stands in for the word at the cursor while the text is analysed, so that scopes reach up to it.
constexpr std::string_view standIn = "cursor__";

/// Gathers, of the names and words that it is asked to offer, those that start with what has been typed.
class Offers {
protected:
    Offers(const Model& model, CursorScope scope, std::string_view typed);

    /// The names, then the words.
    [[nodiscard]] std::vector<Completion> take();

    [[nodiscard]] bool matches(std::string_view candidate) const;
    void offer(Symbol symbol);
    void offerAll(SymbolKind kind, size_t count, const std::function<bool(int)>& fits = {});
    void offerWords(const std::vector<std::string_view>& words);
    void offerTypes();
    void offerRelations(const std::function<bool(const Relation&)>& fits);
    [[nodiscard]] bool isEntity(TypeId type) const;
    [[nodiscard]] bool isNumber(TypeId type) const;
    void offerConstants(const std::function<bool(TypeId)>& fits);
    void offerVars(const std::function<bool(TypeId)>& fits);
    /// The names that a term of this meaning may be, or start with.
    void offerTerms(const CursorScope::Meaning& wanted);
    void offerNumbers();

    const Model& m_model;
    CursorScope m_scope;

private:
    std::string m_prefix;
    std::vector<Completion> m_items;
    std::vector<Completion> m_words;
};

} // namespace nestor
