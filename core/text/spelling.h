#pragma once

#include <string>
#include <string_view>

namespace nestor {

/// Finds, among the candidates shown to it, the one that a misspelt word most likely stands for.
class Suggestion {
public:
    explicit Suggestion(std::string_view misspelt);

    /// Of equally close candidates the first in byte order wins, so the order of the calls does not matter.
    void consider(std::string_view candidate);
    /// Empty if no candidate is close enough.
    [[nodiscard]] const std::string& best() const { return m_best; }

private:
    std::string m_word;
    size_t m_distance;
    std::string m_best;
};

[[nodiscard]] std::string asciiLowerCase(std::string_view text);

} // namespace nestor
