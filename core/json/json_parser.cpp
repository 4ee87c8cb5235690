#include "core/json/json.h"

#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>

namespace nestor {
namespace {

using Kind = JsonNode::Kind;

constexpr size_t deepestNesting = 64;
/// More than Nestor writes into a file of the largest size.
constexpr size_t mostValues = 8'000'000;

constexpr auto wordHabits = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"true", "true"}, {"false", "false"}, {"null", "null"}, {"none", "null"}});

/// The offset of the closing quotation mark; the end of the text or past it, if there is none.
size_t endOfString(std::string_view text, size_t opening)
{
    size_t offset = opening + 1;
    while (offset < text.size() && text[offset] != '"')
        offset += text[offset] == '\\' ? 2 : 1;
    return offset;
}

/// The text with blanks in place of each last comma of a list, and of the no-break spaces and the like that
/// stand outside its strings, so that offsets stay as they are. It also counts the values, before they can
/// fill the memory.
std::string tidied(std::string_view text)
{
    std::string tidy(text);
    size_t values = 0;
    bool awaitsValue = true;
    std::optional<size_t> comma; // The one just passed, if it follows a value.
    for (size_t offset = 0; offset < text.size(); ++offset) {
        if (const size_t space = spaceAt(text, offset)) {
            std::fill_n(&tidy[offset], space, ' ');
            offset += space - 1;
            continue;
        }
        const char byte = text[offset];
        const bool closes = byte == ']' || byte == '}';
        if (!closes && awaitsValue && ++values > mostValues) {
            const auto at = static_cast<uint32_t>(offset);
            throw JsonError{{NESTOR_TEXT("core", "The JSON text has more than the limit of %1 values."),
                             {std::to_string(mostValues)}},
                            {at, at}};
        }
        if (closes && comma)
            tidy[*comma] = ' ';
        comma = byte == ',' && !awaitsValue ? std::optional(offset) : std::nullopt;
        awaitsValue = byte == ',' || byte == '[' || byte == '{';
        if (byte == '"')
            offset = endOfString(text, offset);
    }
    return tidy;
}

void requireDistinctKeys(const JsonNode& object)
{
    std::vector<const JsonNode*> members;
    members.reserve(object.children.size());
    for (const JsonNode& member : object.children)
        members.push_back(&member);
    std::ranges::sort(members, {},
                      [](const JsonNode* member) { return std::tie(member->key, member->keyRange); });
    if (const auto first = std::ranges::adjacent_find(members, {}, &JsonNode::key); first != members.end())
        throw JsonError{{NESTOR_TEXT("core", "The key \"%1\" is given twice."), {first[1]->key}},
                        first[1]->keyRange};
}

/// Builds located nodes from the parser's events. The parser reports no positions, so they are taken from
/// how far it has read its stream.
class TreeBuilder : public nlohmann::json::json_sax_t {
public:
    explicit TreeBuilder(std::string_view text)
        : m_stream(tidied(text))
        , m_text(m_stream.view())
    {
    }

    JsonNode build()
    {
        nlohmann::json::sax_parse(m_stream, this);
        return std::move(m_root);
    }

    bool null() override { return add({Kind::Null, nextToken()}); }
    bool boolean(bool truth) override
    {
        return add({.kind = Kind::Boolean, .range = nextToken(), .number = truth});
    }
    bool number_integer(int64_t number) override
    {
        return add({.kind = Kind::Integer, .range = nextNumber(), .number = number});
    }
    bool number_unsigned(uint64_t number) override
    {
        return number_integer(static_cast<int64_t>(std::min<uint64_t>(number, INT64_MAX)));
    }
    bool number_float(double number, const std::string&) override
    {
        // JSON does not tell 2.0 from 2, and some tools write every number with a point.
        if (constexpr double exact = 1e15; number == std::trunc(number) && std::abs(number) < exact)
            return number_integer(static_cast<int64_t>(number));
        return add({.kind = Kind::OtherNumber, .range = nextNumber(), .fraction = number});
    }
    bool string(std::string& text) override
    {
        return add({.kind = Kind::String, .range = nextToken(), .text = text});
    }
    bool binary(binary_t&) override { return false; }
    bool start_object(size_t) override { return open(Kind::Object); }
    bool start_array(size_t) override { return open(Kind::Array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(std::string& name) override
    {
        Container& object = m_open.back();
        object.keyRange = nextToken();
        object.key = name;

        return true;
    }

    bool parse_error(size_t read, const std::string&, const nlohmann::json::exception& error) override
    {
        if (constexpr int numberOverflow = 406; error.id == numberOverflow)
            throw JsonError{{NESTOR_TEXT("core", "This number is too large.")}, nextNumber()};
        if (read > m_text.size()) {
            const auto end = static_cast<uint32_t>(m_text.find_last_not_of(" \t\r\n") + 1);
            throw JsonError{{NESTOR_TEXT("core", "The JSON text ends too early.")}, {end, end}};
        }
        auto end = static_cast<uint32_t>(read);
        while (end < m_text.size() && isContinuationByte(m_text[end]))
            ++end;
        throw JsonError{complaint(), {std::min(tokenStart(), end - 1), end}};
    }

private:
    struct Container {
        JsonNode node;

        std::string key;
        SourceRange keyRange;
    };

    /// About the token at which parsing stopped.
    [[nodiscard]] Message complaint() const
    {
        const std::string_view rest = m_text.substr(tokenStart());
        const Character first = characterAt(rest, 0);
        const auto instead = [&](std::string_view meant, size_t length) {
            return Message{NESTOR_TEXT("core", "Write '%1' instead of '%2'."),
                           {std::string(meant), std::string(rest.substr(0, length))}};
        };
        if (first.code == '/' || first.code == '#')
            return {NESTOR_TEXT("core", "JSON has no comments.")};
        if (rest.starts_with("```"))
            return {NESTOR_TEXT("core", "Remove the lines of backticks around the JSON.")};
        if (first.code != '"' && isQuotationMark(first.code))
            return instead("\"", first.size);
        if (first.code != '-' && isDash(first.code))
            return instead("-", first.size);
        if (first.code == ';' || first.code == '=')
            return instead(first.code == ';' ? "," : ":", 1);
        for (const auto& [habit, meant] : wordHabits) {
            if (asciiLowerCase(rest.substr(0, habit.size())) == habit && !rest.starts_with(meant))
                return instead(meant, habit.size());
        }
        return {NESTOR_TEXT("core", "This is not valid JSON.")};
    }

    [[nodiscard]] uint32_t tokenStart() const
    {
        return static_cast<uint32_t>(std::min(m_text.find_first_not_of(" \t\r\n,:", m_end), m_text.size()));
    }

    SourceRange tokenEndingAt(size_t end)
    {
        const uint32_t begin = tokenStart();
        m_end = static_cast<uint32_t>(std::min(end, m_text.size()));
        return {begin, m_end};
    }

    SourceRange nextToken()
    {
        return tokenEndingAt(m_stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
    }
    /// The parser has read one character too many, to see the number end.
    SourceRange nextNumber()
    {
        return tokenEndingAt(m_text.find_first_not_of("+-.0123456789eE", tokenStart()));
    }

    bool open(Kind kind)
    {
        m_open.push_back({{kind, nextToken()}});
        if (m_open.size() > deepestNesting)
            throw JsonError{{NESTOR_TEXT("core", "This is nested past the limit of %1 levels."),
                             {std::to_string(deepestNesting)}},
                            m_open.back().node.range};
        return true;
    }

    bool close()
    {
        nextToken();
        JsonNode node = std::move(m_open.back().node);
        m_open.pop_back();
        if (node.kind == Kind::Object)
            requireDistinctKeys(node);
        return add(std::move(node));
    }

    bool add(JsonNode node)
    {

        if (m_open.empty()) {
            m_root = std::move(node);
            return true;
        }
        node.key = m_open.back().key;
        node.keyRange = m_open.back().keyRange;
        m_open.back().node.children.push_back(std::move(node));
        return true;
    }

    std::istringstream m_stream;
    std::string_view m_text;

    uint32_t m_end = 0; ///< Of the last token.
    std::vector<Container> m_open;
    JsonNode m_root;
};

} // namespace

JsonNode parseJson(std::string_view text)
{
    return TreeBuilder(text).build();
}

} // namespace nestor
