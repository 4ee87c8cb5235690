#pragma once

#include "app/cli/command.h"

namespace nestor::cli {

/// Each is its ANSI code. Colour is never the only signal.
enum class Ink { Bold = 1, Faint = 2, Red = 31, Green = 32, Yellow = 33 };

/// The text for standard output, coloured if that is a terminal.
[[nodiscard]] std::string paint(const Console& console, Ink ink, const std::string& text);

[[nodiscard]] std::string withoutColour(std::string text);

/// Text from a file or a file's name, with `?` for each character that could steer a terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// `1 step`, `1,024 steps`.
[[nodiscard]] std::string counted(size_t count, const std::string& noun);

/// One line on standard error that is redrawn in place, on a terminal only.
class ProgressLine {
public:
    explicit ProgressLine(const Console& console)
        : m_console(console)
    {
    }
    ~ProgressLine() { clear(); }
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    void show(const std::string& text);
    void clear();

private:
    const Console& m_console;
    bool m_shown = false;
};

} // namespace nestor::cli
