#pragma once

#include "core/base/message.h"
#include "core/base/source_range.h"

#include <optional>
#include <string_view>

namespace nestor {

/// A fault in a JSON file.
struct JsonError {
    Message message;
    SourceRange range; ///< In the JSON text.
};

/// A JSON value that knows its place in the text. Asked for what it is not, it throws a JsonError.
struct JsonNode {
    enum class Kind { Null, Boolean, Integer, OtherNumber, String, Array, Object };

    Kind kind = Kind::Null;
    SourceRange range; ///< Of an array or object: its opening bracket.
    std::string key; ///< Of a member of an object, as is `keyRange`.
    SourceRange keyRange;
    int64_t number = 0; ///< Of an integer or a Boolean.
    double fraction = 0; ///< Of any other number.
    std::string text;
    std::vector<JsonNode> children;

    [[nodiscard]] bool isNull() const { return kind == Kind::Null; }
    [[nodiscard]] int64_t integer(int64_t least, int64_t most) const;
    [[nodiscard]] double real() const;
    [[nodiscard]] bool boolean() const;
    [[nodiscard]] const std::string& string() const;
    [[nodiscard]] const std::vector<JsonNode>& elements() const;
    [[nodiscard]] const std::vector<JsonNode>& members() const;
    [[nodiscard]] const JsonNode& at(std::string_view name) const;
    /// Null if the member is missing, or is `null`.
    [[nodiscard]] const JsonNode* find(std::string_view name) const;
};

/// Throws a JsonError at bad syntax, a repeated key, or very deep nesting.
[[nodiscard]] JsonNode parseJson(std::string_view text);

/// Throws a JsonError unless the document's `format` is this one.
void requireFormat(const JsonNode& document, int version);

// Writing: each function takes and gives JSON text, so that the caller decides where lines break.

using JsonMembers = std::vector<std::pair<std::string, std::string>>;

[[nodiscard]] std::string jsonString(std::string_view text);
[[nodiscard]] std::string jsonBoolean(bool truth);
[[nodiscard]] std::string jsonObject(const JsonMembers& members);
/// With an indent, each element starts a line.
[[nodiscard]] std::string jsonArray(const std::vector<std::string>& elements, size_t indent = 0);

template <class Integer>
[[nodiscard]] std::string jsonInteger(const std::optional<Integer>& number)
{
    return number ? std::to_string(*number) : "null";
}

} // namespace nestor
