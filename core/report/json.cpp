#include "core/report/json.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <set>
#include <sstream>

namespace nestor {
namespace {

using Kind = JsonNode::Kind;

constexpr size_t deepestNesting = 64;

/// Builds located nodes from the parser's events. The parser reports no positions, so they are taken from
/// how far it has read its stream.
class TreeBuilder : public nlohmann::json::json_sax_t {
public:
    explicit TreeBuilder(std::string_view text)
        : m_text(text)
        , m_stream(std::string(text))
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
        if (!object.keys.insert(name).second)
            throw JsonError{{NESTOR_TEXT("core", "The key \"%1\" is given twice."), {name}}, object.keyRange};
        return true;
    }

    bool parse_error(size_t read, const std::string&, const nlohmann::json::exception&) override
    {
        if (read > m_text.size()) {
            const auto end = static_cast<uint32_t>(m_text.find_last_not_of(" \t\r\n") + 1);
            throw JsonError{{NESTOR_TEXT("core", "The JSON text ends too early.")}, {end, end}};
        }
        const auto end = static_cast<uint32_t>(read);
        throw JsonError{{complaint()}, {std::min(tokenStart(), end - 1), end}};
    }

private:
    struct Container {
        JsonNode node;
        std::set<std::string> keys;
        std::string key;
        SourceRange keyRange;
    };

    /// About the token at which parsing stopped.
    [[nodiscard]] const char* complaint() const
    {
        const std::string_view rest = m_text.substr(tokenStart());
        if (rest.starts_with('/') || rest.starts_with('#'))
            return NESTOR_TEXT("core", "JSON has no comments.");
        if (rest.find_first_of("]}") == 0 && m_text.find(',', m_end) < tokenStart())
            return NESTOR_TEXT("core", "JSON allows no comma before a closing bracket.");
        return NESTOR_TEXT("core", "This is not valid JSON.");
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
            throw JsonError{{NESTOR_TEXT("core", "The JSON text is nested too deeply.")},
                            m_open.back().node.range};
        return true;
    }

    bool close()
    {
        nextToken();
        JsonNode node = std::move(m_open.back().node);
        m_open.pop_back();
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

    std::string_view m_text;
    std::istringstream m_stream;
    uint32_t m_end = 0; ///< Of the last token.
    std::vector<Container> m_open;
    JsonNode m_root;
};

void require(const JsonNode& node, Kind kind, const char* pattern)
{
    if (node.kind != kind)
        throw JsonError{{pattern}, node.range};
}

} // namespace

int64_t JsonNode::integer(int64_t least, int64_t most) const
{
    if (kind != Kind::Integer || number < least || number > most)
        throw JsonError{{NESTOR_TEXT("core", "A whole number from %1 to %2 is expected here."),
                         {std::to_string(least), std::to_string(most)}},
                        range};
    return number;
}

double JsonNode::real() const
{
    if (kind == Kind::Integer)
        return static_cast<double>(number);
    require(*this, Kind::OtherNumber, NESTOR_TEXT("core", "A number is expected here."));
    return fraction;
}

bool JsonNode::boolean() const
{
    require(*this, Kind::Boolean, NESTOR_TEXT("core", "Either true or false is expected here."));
    return number != 0;
}

const std::string& JsonNode::string() const
{
    require(*this, Kind::String, NESTOR_TEXT("core", "A string in double quotes is expected here."));
    return text;
}

const std::vector<JsonNode>& JsonNode::elements() const
{
    require(*this, Kind::Array, NESTOR_TEXT("core", "A list in square brackets is expected here."));
    return children;
}

const std::vector<JsonNode>& JsonNode::members() const
{
    require(*this, Kind::Object, NESTOR_TEXT("core", "An object in braces is expected here."));
    return children;
}

const JsonNode& JsonNode::at(std::string_view name) const
{
    const auto member = std::ranges::find(members(), name, &JsonNode::key);
    if (member == children.end())
        throw JsonError{{NESTOR_TEXT("core", "This object lacks the key \"%1\"."), {std::string(name)}},
                        range};
    return *member;
}

const JsonNode* JsonNode::find(std::string_view name) const
{
    const auto member = std::ranges::find(members(), name, &JsonNode::key);
    return member == children.end() || member->isNull() ? nullptr : &*member;
}

JsonNode parseJson(std::string_view text)
{
    return TreeBuilder(text).build();
}

void requireFormat(const JsonNode& document, int version)
{
    const JsonNode& format = document.at("format");
    if (format.integer(1, INT32_MAX) != version)
        throw JsonError{
            {NESTOR_TEXT("core", "This version of Nestor reads format %1 only."), {std::to_string(version)}},
            format.range};
}

std::string jsonString(std::string_view text)
{
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string jsonBoolean(bool truth)
{
    return truth ? "true" : "false";
}

std::string jsonObject(const JsonMembers& members)
{
    std::string text = "{";
    for (const auto& [key, value] : members)
        text.append(text.size() == 1 ? "" : ", ").append(jsonString(key)).append(": ").append(value);
    return text + "}";
}

std::string jsonArray(const std::vector<std::string>& elements, size_t indent)
{
    const std::string lineStart = indent == 0 ? "" : "\n" + std::string(indent, ' ');
    const std::string separator = indent == 0 ? ", " : "," + lineStart;
    std::string text = "[";
    for (const std::string& element : elements)
        text.append(text.size() == 1 ? lineStart : separator).append(element);
    return text + "]";
}

} // namespace nestor
