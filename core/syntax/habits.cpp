#include "core/syntax/habits.h"

#include "core/base/limits.h"
#include "core/syntax/lexer.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <fmt/core.h>

#include <array>

namespace nestor::syntax {
namespace {

using enum TokenKind;

// clang-format off
constexpr auto habits = std::to_array<std::pair<std::string_view, TokenKind>>({
    {"G", Always}, {"AG", Always}, {"globally", Always}, {"F", Eventually}, {"AF", Eventually},
    {"finally", Eventually}, {"X", Next}, {"Y", Previously}, {"O", Once}, {"H", Historically},
    {"U", Until}, {"W", Unless}, {"R", Releases}, {"release", Releases}, {"S", Since},
    {"implies", Implies}, {"iff", Iff}, {"all", Forall}, {"some", Exists}, {"exist", Exists},
    {"record", Entity}, {"struct", Entity}, {"class", Entity}, {"sig", Entity}, {"variable", Var},
    {"parameter", Param}, {"sort", Type}, {"constant", Const}, {"constants", Const}, {"rel", Relation}, {"table", Relation},
    {"initially", Init}, {"pred", Query}, {"def", Query}, {"rule", Action}, {"event", Action},
    {"assert", Invariant}, {"ltl", Property},
    {"new", Fresh}, {"guard", When}, {"pre", When}, {"require", When}, {"requires", When}, {"where", When},
    {"delete", Del}, {"remove", Del}, {"insert", Add}, {"update", Set}, {"foreach", For},
});
// clang-format on

void reportCharacter(Reporter& reporter, std::string_view written, SourceRange range)
{
    const Character character = characterAt(written, 0);
    if (written == "#") {
        reporter.error(
            "fresh-value", range,
            NESTOR_TEXT("core", "A model cannot name a fresh value. Use a variable or a constant."));
    } else if (isDash(character.code)) {
        reporter.error("unknown-character", range,
                       NESTOR_TEXT("core", "The dash '%1' means nothing here. Write '->' for an implication, "
                                           "and '//' before a comment."),
                       written);
    } else {
        const std::string code = fmt::format("U+{:04X}", static_cast<uint32_t>(character.code));
        const bool shown = character.valid && isPrintable(character.code);
        reporter.error("unknown-character", range,
                       NESTOR_TEXT("core", "The character %1 is not part of the language."),
                       shown ? fmt::format("'{}'", written) : code);
    }
}

} // namespace

TokenKind habitualMeaning(std::string_view word)
{
    const std::string lower = asciiLowerCase(word);
    for (const auto& [habit, meaning] : habits) {
        if (habit == word || habit == lower)
            return meaning;
    }
    return kindOfWord(lower);
}

const char* leadsToAdvice()
{
    return NESTOR_TEXT("core", "There is no '%1'. To say that A leads to B, write a 'property' of the form "
                               "'always (A -> eventually B)'.");
}

void reportSpelling(Reporter& reporter, SourceRange range, std::string_view written, TokenKind meant)
{
    reporter.error("foreign-spelling", range, NESTOR_TEXT("core", "Write '%1' instead of '%2'."),
                   spellingOf(meant), written);
}

void reportFlaw(Reporter& reporter, std::string_view text, const Token& token)
{
    const SourceRange range = token.range;
    const std::string_view written = textOf(text, range);
    switch (token.flaw) {
    case Flaw::None: break;
    case Flaw::ForeignSpelling: reportSpelling(reporter, range, written, token.kind); break;
    case Flaw::UnknownCharacter: reportCharacter(reporter, written, range); break;
    case Flaw::ForeignComment:
        reporter.error("foreign-comment", range, NESTOR_TEXT("core", "Write '//' to start a comment."));
        break;
    case Flaw::UnclosedComment:
        reporter.error("unclosed-comment", {range.begin, range.begin + 2},
                       NESTOR_TEXT("core", "This comment has no closing '*/'."));
        break;
    case Flaw::LeadsTo: reporter.error("leads-to", range, leadsToAdvice(), written); break;
    case Flaw::Semicolon:
        reporter.error("semicolon", range,
                       NESTOR_TEXT("core", "Remove the ';'. Declarations and clauses need no separator, and "
                                           "lists take ','."));
        break;
    case Flaw::Quote:
        reporter.error("quote", range,
                       NESTOR_TEXT("core", "Remove the quotation mark %1. Names and constants are written "
                                           "without quotes."),
                       written);
        break;
    case Flaw::BadString:
        reporter.error("quote", range,
                       NESTOR_TEXT("core",
                                   "Write the name of the file between two straight double quotes, on "
                                   "one line."));
        break;
    case Flaw::DigitFirst:
        reporter.error("bad-name", range, NESTOR_TEXT("core", "A name must start with a letter or '_'."));
        break;
    case Flaw::DashInName:
        reporter.error("bad-name", range,
                       NESTOR_TEXT("core", "A name cannot hold a dash. Write '_' instead."));
        break;
    case Flaw::LongName:
        reporter.error("limit-name", range,
                       NESTOR_TEXT("core", "This name is longer than the limit of %1 bytes."), maxNameBytes);
        break;
    }
}

std::optional<Diagnostic> adviceFor(std::string_view text)
{
    const Token token = Lexer(text).next();
    const std::string_view written = textOf(text, token.range);
    const TokenKind meant = token.kind == Name ? habitualMeaning(written) : token.kind;
    const bool logical = (isInfix(meant) && !isTemporal(meant)) || meant == Not || isQuantifier(meant)
                         || meant == True || meant == False;
    Reporter reporter;
    if (token.kind == Name && logical)
        reportSpelling(reporter, token.range, written, meant);
    else if (token.flaw == Flaw::ForeignComment || token.flaw == Flaw::Quote
             || (token.flaw == Flaw::ForeignSpelling && !isTemporal(meant)))
        reportFlaw(reporter, text, token);
    else if (token.flaw == Flaw::Semicolon)
        reporter.error("semicolon", token.range,
                       NESTOR_TEXT("core", "Remove the ';'. Nothing needs to end with one."));
    else if (token.kind == Comment)
        reportFlaw(reporter, text, {.flaw = Flaw::ForeignComment, .range = {0, 2}});
    else if (written != "-" && isDash(characterAt(written, 0).code))
        reporter.error("foreign-spelling", token.range, NESTOR_TEXT("core", "Write '%1' instead of '%2'."),
                       "-", written);
    else
        return std::nullopt;
    return reporter.finish().front();
}

} // namespace nestor::syntax
