#include "widgets/base/theme.h"

#include "widgets/base/text.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QMetaEnum>
#include <QPainter>
#include <QPixmapCache>
#include <QPointer>
#include <QProxyStyle>
#include <QRegularExpression>
#include <QSvgRenderer>
#include <QWidget>

#include <array>

namespace nestor {
namespace {

using Color = Theme::Color;

struct Shades {
    QRgb light;
    QRgb dark;
};

Shades shades(Color color)
{
    switch (color) {
    case Color::Window: return {0xf4f5f7, 0x23262c};
    case Color::Base: return {0xffffff, 0x1a1c21};
    case Color::Hover: return {0xe9ecf0, 0x2e323a};
    case Color::Selection: return {0xdce8fa, 0x283c5a};
    case Color::Border: return {0xd8dce2, 0x3a3f48};
    case Color::Text: return {0x1e232b, 0xe2e5ea};
    case Color::MutedText: return {0x59626f, 0xa3abb8};
    case Color::FaintText: return {0x8b94a1, 0x737c8a};
    case Color::Accent: return {0x1f62c4, 0x74abff};
    case Color::Good: return {0x00756a, 0x4cd0bd};
    case Color::Bad: return {0xbf3d0b, 0xff9166};
    case Color::Caution: return {0x8a6100, 0xe8c15a};
    case Color::AddedBackground: return {0xdff4f0, 0x173835};
    case Color::RemovedBackground: return {0xfdeae1, 0x42281f};
    case Color::NoticeBackground: return {0xfff6dc, 0x3a331e};
    case Color::Keyword: return {0x1f55b5, 0x82b1ff};
    case Color::Operator: return {0x7b3fb3, 0xc9a2f5};
    case Color::Temporal: return {0xb02a72, 0xf58fc2};
    case Color::Comment: return {0x6c7683, 0x8791a0};
    case Color::TypeName: return {0x00708f, 0x63c7e6};
    case Color::RelationName: return {0x00695f, 0x6fd3c3};
    case Color::ActionName: return {0x7d5700, 0xe8cc80};
    case Color::ConstantName: return {0xa8480f, 0xf5a97a};
    }
    return {};
}

/// The hues of Okabe and Ito's palette and one more, each shaded for its background.
constexpr std::array<Shades, 7> series{{{0x0072b2, 0x56b4e9},
                                        {0xb87400, 0xf0b23c},
                                        {0x008a64, 0x35c79a},
                                        {0xb5528a, 0xe594c1},
                                        {0x5b4bc4, 0xa79cff},
                                        {0xc84f00, 0xff8b4d},
                                        {0x7a7a00, 0xd9d25a}}};

QByteArray resource(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class ThemedIcon : public QIconEngine {
public:
    ThemedIcon(const Theme* theme, const char* name, Color color)
        : m_theme(theme)
        , m_path(u":/icons/%1.svg"_s.arg(toQString(name)))
        , m_color(color)
    {
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        if (!m_theme || size.isEmpty())
            return {};
        const QString ink = m_theme->color(mode == QIcon::Disabled ? Color::FaintText : m_color).name();
        const QString key = u"%1 %2 %3 %4"_s.arg(m_path, ink).arg(size.width()).arg(size.height());
        QPixmap pixmap;
        if (QPixmapCache::find(key, &pixmap))
            return pixmap;
        pixmap = QPixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        QSvgRenderer(resource(m_path).replace("currentColor", ink.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, pixmap);
        return pixmap;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIcon(*this); }

private:
    QPointer<const Theme> m_theme;
    QString m_path;
    Color m_color;
};

/// Fusion, with icons that grow in presentation mode.
class ScaledStyle : public QProxyStyle {
public:
    explicit ScaledStyle(int iconSize)
        : QProxyStyle(u"Fusion"_s)
        , m_iconSize(iconSize)
    {
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override
    {
        switch (metric) {
        case PM_SmallIconSize:
        case PM_ToolBarIconSize:
        case PM_ButtonIconSize:
        case PM_TabBarIconSize:
        case PM_TabCloseIndicatorWidth:
        case PM_TabCloseIndicatorHeight:
        case PM_ListViewIconSize: return m_iconSize;
        default: return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

private:
    int m_iconSize;
};

} // namespace

Theme::Theme()
    : m_desktopFont(QApplication::font())
    , m_dark(QApplication::palette().color(QPalette::Window).lightness() < 128)
{
    apply();
}

Theme::~Theme()
{
    QApplication::setFont(m_desktopFont);
    QApplication::setPalette(QPalette());
}

void Theme::setAppearance(bool dark, double zoom)
{
    if (dark == m_dark && zoom == m_zoom)
        return;
    m_dark = dark;
    m_zoom = zoom;
    apply();
    emit changed();
}

void Theme::setPresenting(bool presenting)
{
    m_isPresenting = presenting;
    apply();
    emit changed();
}

QColor Theme::color(Color color) const
{
    return QColor::fromRgb(m_dark ? shades(color).dark : shades(color).light);
}

QColor Theme::seriesColor(int index) const
{
    const Shades& entry = series[static_cast<size_t>(index) % series.size()];
    return QColor::fromRgb(m_dark ? entry.dark : entry.light);
}

QColor Theme::tint(const QColor& color, double strength) const
{
    const QColor base = this->color(Color::Base);
    const auto mix = [strength](int back, int front) { return qRound(back + (front - back) * strength); };
    return {mix(base.red(), color.red()), mix(base.green(), color.green()), mix(base.blue(), color.blue())};
}

QFont Theme::font() const
{
    QFont font = m_desktopFont;
    font.setPointSizeF((font.pointSizeF() > 0 ? font.pointSizeF() : 9) * scale());
    return font;
}

QFont Theme::codeFont() const
{
    QFont code(u"DejaVu Sans Mono"_s);
    code.setStyleHint(QFont::Monospace);
    code.setPointSizeF(font().pointSizeF());
    return code;
}

QIcon Theme::icon(const char* name, Color color) const
{
    return QIcon(new ThemedIcon(this, name, color));
}

void Theme::apply()
{
    // Widgets under a style sheet keep the palette and font that they were polished with.
    qApp->setStyleSheet({});
    QApplication::setStyle(new ScaledStyle(scaled(16)));
    QApplication::setPalette(palette());
    QApplication::setFont(font());
    // A tab bar or a header that is polished before its parent would inherit the old font.
    qApp->setStyleSheet(styleSheet()
                        + u"QTabBar, QHeaderView { font-size: %1pt; }"_s.arg(font().pointSizeF()));
}

QPalette Theme::palette() const
{
    QPalette palette(color(Color::Window), color(Color::Window));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, color(Color::Text));
        palette.setColor(QPalette::Disabled, role, color(Color::FaintText));
    }
    palette.setColor(QPalette::Base, color(Color::Base));
    palette.setColor(QPalette::ToolTipBase, color(Color::Base));
    palette.setColor(QPalette::AlternateBase, color(Color::Window));
    palette.setColor(QPalette::Button, color(m_dark ? Color::Hover : Color::Base));
    palette.setColor(QPalette::Highlight, color(Color::Selection));
    palette.setColor(QPalette::PlaceholderText, color(Color::FaintText));
    palette.setColor(QPalette::Link, color(Color::Accent));
    palette.setColor(QPalette::LinkVisited, color(Color::Accent));
    return palette;
}

QString Theme::styleSheet() const
{
    const QString source = QString::fromUtf8(resource(u":/style.qss"_s));
    QString sheet;
    qsizetype done = 0;
    for (const auto& match : QRegularExpression(uR"(@(\w+)|(\d+)(?=px))"_s).globalMatch(source)) {
        sheet += source.mid(done, match.capturedStart() - done);
        done = match.capturedEnd();
        if (match.hasCaptured(1)) {
            const int value = QMetaEnum::fromType<Color>().keyToValue(match.captured(1).toLatin1().data());
            sheet += color(static_cast<Color>(value)).name();
        } else {
            sheet += QString::number(std::max(1, static_cast<int>(match.captured(2).toInt() * scale())));
        }
    }
    return sheet + source.mid(done);
}

void setLook(QWidget* widget, const char* look)
{
    widget->setProperty("look", toQString(look));
    widget->setAttribute(Qt::WA_StyledBackground);
}

} // namespace nestor
