#include "core/json/json.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace nestor {
namespace {

using Kind = JsonNode::Kind;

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
