#pragma once

#include "widgets/graph/drawing.h"

#include <QByteArray>

namespace nestor {

class Canvas;

enum class PictureFormat { Svg, Png, Pdf, Tikz };

/// What a canvas shows, ready to be written. It refers to the canvas's figures.
struct Picture {
    explicit Picture(const Canvas& canvas);

    struct Part {
        const Figure* figure = nullptr;
        bool lit = false;
    };

    const Theme& theme;
    QString title;
    /// The whole drawing or, of one too large for a PDF page or for TeX, the part round the middle of the
    /// view.
    QRectF area;
    bool isWhole = true;
    std::vector<Part> parts; ///< From the bottom up.
};

/// The bytes of a file. Names are text in all formats but PNG.
[[nodiscard]] QByteArray writePicture(const Picture& picture, PictureFormat format);

/// A `tikzpicture` that needs no TikZ library.
[[nodiscard]] QString writeTikz(const Picture& picture);

} // namespace nestor
