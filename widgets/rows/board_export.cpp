#include "widgets/rows/board_export.h"

#include "widgets/rows/table_board.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QPicture>
#include <QSvgGenerator>

namespace nestor {

QByteArray writeBoard(TableBoard& board, BoardFormat format)
{
    const QPicture picture = board.record();
    const QSize size = picture.boundingRect().size();
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    // A picture is played back at its own size only on a device with its resolution.
    if (format == BoardFormat::Svg) {
        QSvgGenerator svg;
        svg.setOutputDevice(&file);
        svg.setResolution(picture.logicalDpiX());
        svg.setSize(size);
        svg.setViewBox(picture.boundingRect());
        QPainter(&svg).drawPicture(0, 0, picture);
    } else if (format == BoardFormat::Pdf) {
        QPdfWriter pdf(&file);
        pdf.setResolution(picture.logicalDpiX());
        pdf.setPageSize(
            QPageSize(QSizeF(size) / picture.logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        QPainter(&pdf).drawPicture(0, 0, picture);
    } else {
        QImage image(size * 2, QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(2);
        image.fill(Qt::transparent);
        QPainter(&image).drawPicture(0, 0, picture);
        image.save(&file, "PNG");
    }
    return file.data();
}

} // namespace nestor
