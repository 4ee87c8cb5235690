#pragma once

#include "widgets/base/picture_file.h"
#include "widgets/graph/drawing.h"

namespace nestor {

class Canvas;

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

/// Names are text in all formats but PNG.
[[nodiscard]] PendingBytes writePicture(const Picture& picture, PictureFormat format);

/// A `tikzpicture` that needs no TikZ library.
[[nodiscard]] QString writeTikz(const Picture& picture);

} // namespace nestor
