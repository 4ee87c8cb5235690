#pragma once

#include <QByteArray>

namespace nestor {

class TableBoard;

enum class BoardFormat { Svg, Png, Pdf };

/// The tables as the bytes of a picture file.
[[nodiscard]] QByteArray writeBoard(TableBoard& board, BoardFormat format);

} // namespace nestor
