#include "core/base/message.h"

namespace nestor {

std::string Message::fill(std::string_view translation) const
{
    std::string text;
    for (size_t i = 0; i < translation.size(); ++i) {
        const bool marked = translation[i] == '%' && i + 1 < translation.size();
        const size_t number = marked ? static_cast<size_t>(translation[i + 1] - '1') : arguments.size();
        if (number < arguments.size()) {
            text += arguments[number];
            ++i;
        } else {
            text += translation[i];
        }
    }
    return text;
}

} // namespace nestor
