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

void appendDeclaration(Document& document, const std::string& declaration)
{
    const std::string lines = withLineEnding('\n' + declaration + '\n', document.lineEnding());
    if (const std::string& text = document.text(); text.find(lines) == std::string::npos) {
        const bool endsLine = text.ends_with('\n') || text.ends_with('\r');
        document.replaceText(text + withLineEnding(endsLine ? "" : "\n", document.lineEnding()) + lines);
    }
    const size_t begin = document.text().find_first_not_of("\r\n", document.text().find(lines));
    const size_t end = document.text().find_first_of("\r\n", begin);
    document.reveal({.text = document.text()}, {static_cast<uint32_t>(begin), static_cast<uint32_t>(end)});
}

void addLemma(Document& document, const std::string& check, const std::string& lemma)
{
    if (!hasLemma(document, lemma))
        appendDeclaration(document, "invariant " + unusedName(document.text(), check) + ":\n  " + lemma);
    if (const std::optional<SourceRange> name = findLemma(document, lemma))
        document.reveal({.text = document.text()}, *name);
}

} // namespace nestor
