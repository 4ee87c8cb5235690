#include "core/typing/includes.h"

#include "core/base/limits.h"
#include "core/syntax/lexer.h"

#include <filesystem>
#include <set>

namespace nestor {
namespace {

using syntax::TokenKind;

class Gatherer {
public:
    Gatherer(std::string_view utf8, const LoadOptions& options, Reporter& reporter)
        : m_options(options)
        , m_reporter(reporter)
        , m_sources{std::string(utf8), utf8.size()}
        , m_open{options.identity}
    {
    }

    void scan(std::string_view text, uint32_t offset, const std::filesystem::path& folder)
    {
        if (text.size() > maxModelBytes
            || text.find(syntax::spellingOf(TokenKind::Include)) == std::string_view::npos)
            return;
        syntax::Lexer lexer(text);
        bool afterKeyword = false;
        for (syntax::Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
            const std::string_view written = syntax::textOf(text, token.range);
            if (afterKeyword && token.kind == TokenKind::String) {
                const SourceRange place{offset + token.range.begin, offset + token.range.end};
                if (token.flaw != syntax::Flaw::None || !include(folder, syntax::contentsOf(written), place))
                    m_sources.lacksFile = true;
            }
            if (token.kind != TokenKind::Comment)
                afterKeyword = written == syntax::spellingOf(TokenKind::Include);
        }
    }

    syntax::Sources take() { return std::move(m_sources); }

private:
    bool include(const std::filesystem::path& folder, std::string_view name, SourceRange place)
    {
        const auto fail = [&](std::string_view code, const char* pattern, const auto&... arguments) {
            m_reporter.error(code, place, pattern, name.substr(0, maxNameBytes), arguments...);
            return false;
        };
        if (name.empty() || name.find('\0') != std::string_view::npos)
            return fail("include-missing", NESTOR_TEXT("core", "'%1' is no name of a file."));
        if (!m_options.readFile)
            return fail("include-missing", NESTOR_TEXT("core", "'%1' cannot be included, since this model "
                                                               "is not saved in a file."));
        const std::filesystem::path path = (folder / name).lexically_normal();
        if (m_done.contains(path))
            return true;
        if (++m_reads > maxIncludes || m_open.size() > maxIncludeDepth)
            return fail("limit-includes",
                        NESTOR_TEXT("core", "'%1' is past the limit of %2 included files, nested at most %3 "
                                            "deep."),
                        maxIncludes, maxIncludeDepth);
        std::variant<IncludedText, Message> answer = m_options.readFile(path.generic_string());
        if (const auto* reason = std::get_if<Message>(&answer)) {
            m_reporter.report(Severity::Error, "include-missing", place, *reason);
            return false;
        }
        auto& [utf8, givenIdentity] = std::get<IncludedText>(answer);
        const std::string identity = givenIdentity.empty() ? path.generic_string() : givenIdentity;
        if (std::ranges::count(m_open, identity) != 0) {
            fail("include-cycle", NESTOR_TEXT("core", "'%1' includes this file, so this file cannot include "
                                                      "it. Move what both need to a third file."));
            return true; // All its names are known.
        }
        if (m_identities.insert(identity).second) {
            if (m_sources.text.size() + 1 + utf8.size() > maxModelBytes)
                return fail("limit-file-size",
                            NESTOR_TEXT("core", "With '%1' the model is larger than the file size limit of "
                                                "%2 MB."),
                            maxModelBytes >> 20);
            m_open.push_back(identity);
            append(path, std::move(utf8), place);
            m_open.pop_back();
        }
        m_done.insert(path);
        return true;
    }

    void append(const std::filesystem::path& path, std::string utf8, SourceRange place)
    {
        m_sources.text += '\n';
        const auto offset = static_cast<uint32_t>(m_sources.text.size());
        m_sources.text += utf8;
        m_sources.files[place.begin] = {offset, static_cast<uint32_t>(m_sources.text.size())};
        const auto file = std::make_shared<const IncludedFile>(
            IncludedFile{path.generic_string(), std::move(utf8), offset});
        m_sources.included.push_back(file);
        scan(file->text, offset, path.parent_path());
    }

    const LoadOptions& m_options;
    Reporter& m_reporter;
    syntax::Sources m_sources;
    std::vector<std::string> m_open; ///< The identities of the files that are being scanned.
    std::set<std::string> m_identities;
    std::set<std::filesystem::path> m_done;
    size_t m_reads = 0;
};

} // namespace

syntax::Sources gatherSources(std::string_view utf8, const LoadOptions& options, Reporter& reporter)
{
    Gatherer gatherer(utf8, options, reporter);
    gatherer.scan(utf8, 0, {});
    return gatherer.take();
}

} // namespace nestor
