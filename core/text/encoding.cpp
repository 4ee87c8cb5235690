#include "core/text/encoding.h"

#include "core/text/unicode.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <deque>
#include <map>
#include <memory>
#include <system_error>
#include <utility>

namespace nestor {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view littleEndianMark = "\xFF\xFE";
constexpr std::string_view bigEndianMark = "\xFE\xFF";

/// What Windows-1252 has at 0x80 to 0x9F; the other bytes are their own code points. Its five gaps map to
/// themselves, so that every byte survives loading and saving.
constexpr std::u32string_view windowsBlock = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
constexpr char32_t windowsBlockStart = 0x80;

constexpr char32_t highSurrogates = 0xD800;
constexpr char32_t lowSurrogates = 0xDC00;
constexpr char32_t surrogateCount = 0x400;
constexpr char32_t firstPairedCode = 0x10000;

DecodedText refusal(Message why)
{
    return {.error = std::move(why)};
}

DecodedText tooLarge()
{
    return refusal({NESTOR_TEXT("core", "The file is larger than the limit of %1 MB."),
                    {std::to_string(maxFileBytes >> 20)}});
}

DecodedText unreadable(int error)
{
    return refusal(
        {NESTOR_TEXT("core", "The file cannot be read: %1."), {std::generic_category().message(error)}});
}

char32_t fromWindowsByte(char32_t byte)
{
    const size_t index = byte - windowsBlockStart;
    return index < windowsBlock.size() ? windowsBlock[index] : byte;
}

DecodedText decodeBytes(std::string_view bytes, bool marked = false)
{
    DecodedText result;
    result.text.reserve(bytes.size());
    bool sawUtf8 = false;
    bool sawOther = false;
    for (size_t offset = marked ? utf8Mark.size() : 0; offset < bytes.size();) {
        const std::string_view rest = bytes.substr(offset);
        const std::string_view ascii(
            rest.begin(), std::ranges::find_if(rest, [](unsigned char byte) { return byte >= 0x80; }));
        result.text += ascii;
        offset += ascii.size();
        if (offset == bytes.size())
            break;
        const Character character = characterAt(bytes, offset);
        if (character.valid)
            result.text.append(bytes, offset, character.size);
        else
            appendCharacter(result.text, fromWindowsByte(character.code));
        sawUtf8 = sawUtf8 || character.size > 1;
        sawOther = sawOther || !character.valid;
        offset += character.size;
    }
    if (marked)
        result.encoding = Encoding::Utf8WithBom;
    else if (sawOther && !sawUtf8)
        result.encoding = Encoding::Windows1252;
    return result;
}

DecodedText decodeUtf16(std::string_view bytes, Encoding encoding)
{
    const size_t high = encoding == Encoding::Utf16BigEndian ? 0 : 1;
    const auto unitAt = [&](size_t offset) -> char32_t {
        return static_cast<unsigned char>(bytes[offset + high]) * 256U
               + static_cast<unsigned char>(bytes[offset + 1 - high]);
    };
    DecodedText result{.encoding = encoding};
    size_t offset = littleEndianMark.size();
    for (; offset + 1 < bytes.size(); offset += 2) {
        char32_t code = unitAt(offset);
        if (code - highSurrogates < 2 * surrogateCount) {
            const char32_t low = offset + 3 < bytes.size() ? unitAt(offset + 2) : 0;
            if (code >= lowSurrogates || low - lowSurrogates >= surrogateCount)
                break;
            code = firstPairedCode + (code - highSurrogates) * surrogateCount + (low - lowSurrogates);
            offset += 2;
        }
        appendCharacter(result.text, code);
    }
    if (offset != bytes.size())
        return refusal({NESTOR_TEXT("core", "The file starts as UTF-16 text but is damaged or cut short.")});
    return result;
}

std::string encodeUtf16(std::string_view utf8, bool bigEndian)
{
    std::string bytes(bigEndian ? bigEndianMark : littleEndianMark);
    const auto appendUnit = [&](char32_t unit) {
        bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
        bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
    };
    for (size_t offset = 0; offset < utf8.size();) {
        const Character character = characterAt(utf8, offset);
        if (character.code < firstPairedCode) {
            appendUnit(character.code);
        } else {
            appendUnit(highSurrogates + (character.code - firstPairedCode) / surrogateCount);
            appendUnit(lowSurrogates + (character.code - firstPairedCode) % surrogateCount);
        }
        offset += character.size;
    }
    return bytes;
}

std::optional<std::string> encodeWindows1252(std::string_view utf8)
{
    std::string bytes;
    for (size_t offset = 0; offset < utf8.size();) {
        const Character character = characterAt(utf8, offset);
        if (character.code <= 0xFF && fromWindowsByte(character.code) == character.code)
            bytes += static_cast<char>(character.code);
        else if (const size_t index = windowsBlock.find(character.code); index != std::string_view::npos)
            bytes += static_cast<char>(windowsBlockStart + index);
        else
            return std::nullopt;
        offset += character.size;
    }
    // A pair such as "Ã©" would read back as the UTF-8 for "é".
    if (decodeBytes(bytes).text != utf8)
        return std::nullopt;
    return bytes;
}

/// Takes the next stretch of ASCII, of other white space, or of any other characters. Formatting leaves the
/// last kind whole.
std::string_view takeStretch(std::string_view& rest)
{
    const auto kindOf = [](Character character) {
        return std::pair(character.code < 0x80, character.code < 0x80 || isSpace(character.code));
    };
    const auto kind = kindOf(characterAt(rest, 0));
    size_t end = 0;
    while (end < rest.size() && kindOf(characterAt(rest, end)) == kind)
        end += characterAt(rest, end).size;
    return std::exchange(rest, rest.substr(end)).substr(0, end);
}

/// Text has no NUL, and hardly any other control character; random bytes have one in ten.
bool looksBinary(std::string_view text)
{
    const auto isControl = [](unsigned char byte) { return byte < ' ' && !isSpace(byte); };
    const auto controls = static_cast<size_t>(std::ranges::count_if(text, isControl));
    return text.find('\0') != std::string_view::npos || controls > 4 + text.size() / 32;
}

} // namespace

DecodedText decodeText(std::string_view bytes)
{
    if (bytes.size() > maxFileBytes)
        return tooLarge();
    DecodedText result = bytes.starts_with(littleEndianMark) ? decodeUtf16(bytes, Encoding::Utf16LittleEndian)
                         : bytes.starts_with(bigEndianMark)  ? decodeUtf16(bytes, Encoding::Utf16BigEndian)
                                                            : decodeBytes(bytes, bytes.starts_with(utf8Mark));
    if (looksBinary(result.text)) {
        return refusal({NESTOR_TEXT("core", "The file holds binary data, or text in an encoding that cannot "
                                            "be recognised. Save it as plain text in UTF-8.")});
    }
    result.lineEnding = detectLineEnding(result.text);
    result.bytes = bytes;
    return result;
}

DecodedText readTextFile(const std::filesystem::path& path)
{
    const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file)
        return unreadable(errno);
    std::string bytes;
    std::string chunk(size_t{1} << 16, '\0');
    while (std::feof(file.get()) == 0) {
        const size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get());
        if (std::ferror(file.get()) != 0)
            return unreadable(errno);
        if (bytes.size() + count > maxFileBytes)
            return tooLarge();
        bytes.append(chunk, 0, count);
    }
    return decodeText(bytes);
}

std::optional<std::string> encodeText(std::string_view utf8, Encoding encoding)
{
    switch (encoding) {
    case Encoding::Utf8: break;
    case Encoding::Utf8WithBom: return std::string(utf8Mark).append(utf8);
    case Encoding::Utf16LittleEndian: return encodeUtf16(utf8, false);
    case Encoding::Utf16BigEndian: return encodeUtf16(utf8, true);
    case Encoding::Windows1252: return encodeWindows1252(utf8);
    }
    return std::string(utf8);
}

std::string rewriteText(const DecodedText& file, std::string_view utf8)
{
    if (file.encoding == Encoding::Utf16LittleEndian || file.encoding == Encoding::Utf16BigEndian)
        return encodeUtf16(utf8, file.encoding == Encoding::Utf16BigEndian);

    const bool marked = file.encoding == Encoding::Utf8WithBom;
    std::map<std::string, std::deque<std::string_view>, std::less<>> spellings; // In the order of the file.
    std::string_view rest = file.bytes;
    rest.remove_prefix(rest.starts_with(utf8Mark) ? utf8Mark.size() : 0);
    while (!rest.empty()) {
        if (const std::string_view stretch = takeStretch(rest); characterAt(stretch, 0).code >= 0x80)
            spellings[decodeBytes(stretch).text].push_back(stretch);
    }
    std::string bytes(marked ? utf8Mark : "");
    while (!utf8.empty()) {
        const std::string_view stretch = takeStretch(utf8);
        if (const auto known = spellings.find(stretch); known != spellings.end()) {
            bytes += known->second.front();
            if (known->second.size() > 1)
                known->second.pop_front();
        } else {
            bytes +=
                encodeText(stretch, marked ? Encoding::Utf8 : file.encoding).value_or(std::string(stretch));
        }
    }
    return bytes;
}

LineEnding detectLineEnding(std::string_view text)
{
    std::ptrdiff_t pairs = 0;
    for (size_t at = text.find("\r\n"); at != std::string_view::npos; at = text.find("\r\n", at + 2))
        ++pairs;
    const std::ptrdiff_t feeds = std::ranges::count(text, '\n') - pairs;
    const std::ptrdiff_t returns = std::ranges::count(text, '\r') - pairs;
    if (feeds >= pairs && feeds >= returns)
        return LineEnding::Lf;
    return pairs >= returns ? LineEnding::CrLf : LineEnding::Cr;
}

std::string withLineEnding(std::string_view text, LineEnding ending)
{
    const char* const lineEnd = ending == LineEnding::Lf ? "\n" : ending == LineEnding::Cr ? "\r" : "\r\n";
    std::string result;
    result.reserve(text.size());
    char previous = 0;
    for (const char byte : text) {
        if (byte == '\r' || (byte == '\n' && previous != '\r'))
            result += lineEnd;
        else if (byte != '\n')
            result += byte;
        previous = byte;
    }
    return result;
}

} // namespace nestor
