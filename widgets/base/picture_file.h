#pragma once

#include <QSizeF>
#include <QString>

#include <functional>
#include <string>

class QPainter;

namespace nestor {

enum class PictureFormat { Svg, Png, Pdf, Tikz };

/// Something that can be painted into a file.
struct Sheet {
    QSizeF size;
    int pixelsPerInch = 96;
    QString title;
    std::function<void(QPainter&)> paint;
};

/// Gives the bytes of a file. It holds all that it needs, so the slow part can run on another thread.
using PendingBytes = std::function<std::string()>;

/// Paints the sheet at once, in any format but TikZ.
[[nodiscard]] PendingBytes writeSheet(const Sheet& sheet, PictureFormat format);

} // namespace nestor
