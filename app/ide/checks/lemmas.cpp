#include "app/ide/checks/lemmas.h"

namespace nestor {
namespace {

/// The name of the invariant whose formula is the lemma, on the line after it.
std::optional<SourceRange> findLemma(const Document& document, const std::string& lemma)
{
    const std::string& text = document.text();
    const size_t end = text.find(withLineEnding(":\n  " + lemma + '\n', document.lineEnding()));
    if (end == std::string::npos)
        return {};
    const size_t begin = text.rfind(' ', end) + 1;
    if (!std::string_view(text).substr(0, begin).ends_with("invariant "))
        return {};
    return SourceRange{static_cast<uint32_t>(begin), static_cast<uint32_t>(end)};
}

std::string unusedName(std::string_view text, const std::string& check)
{
    std::string name;
    for (int number = 1; name.empty() || text.find(name) != std::string_view::npos; ++number)
        name = check + "_lemma" + std::to_string(number);
    return name;
}

} // namespace

bool hasLemma(const Document& document, const std::string& lemma)
{
    return findLemma(document, lemma).has_value();
}

void addLemma(Document& document, const std::string& check, const std::string& lemma)
{
    if (const std::string& text = document.text(); !hasLemma(document, lemma)) {
        const bool endsLine = text.ends_with('\n') || text.ends_with('\r');
        const std::string added = std::string(endsLine ? "\n" : "\n\n") + "invariant "
                                  + unusedName(text, check) + ":\n  " + lemma + '\n';
        document.replaceText(text + withLineEnding(added, document.lineEnding()));
    }
    if (const std::optional<SourceRange> name = findLemma(document, lemma))
        document.reveal({.text = document.text()}, *name);
}

} // namespace nestor
