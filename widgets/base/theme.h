#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QObject>

class QWidget;

namespace nestor {

/// The colours, fonts and sizes of the whole application. Views that paint themselves ask at paint time, or
/// listen to changed(). No colour is ever the only signal: a sign, shape or word goes with it.
class Theme : public QObject {
    Q_OBJECT

public:
    /// Good and Bad are teal and vermilion, which the common kinds of colour blindness keep apart.
    enum class Color {
        Window,
        Base,
        Hover,
        Selection,
        Border,
        Text,
        MutedText,
        FaintText,
        Accent,
        Good,
        Bad,
        Caution,
        AddedBackground,
        RemovedBackground,
        NoticeBackground,
        Keyword,
        Operator,
        Temporal,
        Comment,
        TypeName,
        RelationName,
        ActionName,
        ConstantName,
    };
    Q_ENUM(Color)

    /// Takes over the application's style, palette and font. It starts dark if the desktop is.
    Theme();
    ~Theme() override;

    [[nodiscard]] bool isDark() const { return m_dark; }
    /// The zoom, and more in presentation mode.
    [[nodiscard]] double scale() const { return m_zoom * (m_isPresenting ? presentationScale : 1); }
    void setAppearance(bool dark, double zoom);
    [[nodiscard]] bool isPresenting() const { return m_isPresenting; }
    void setPresenting(bool presenting);

    [[nodiscard]] QColor color(Color color) const;
    /// One of a repeating series of colours that are told apart easily, and are readable on Color::Base.
    [[nodiscard]] QColor seriesColor(int index) const;
    /// A faint background of the given hue, on which Color::Text is readable.
    [[nodiscard]] QColor tint(const QColor& color, double strength = 0.16) const;

    [[nodiscard]] QFont font() const;
    [[nodiscard]] QFont codeFont() const;
    [[nodiscard]] int scaled(int pixels) const { return qRound(pixels * scale()); }

    /// resources/icons/NAME.svg, whose `currentColor` follows the theme from now on.
    [[nodiscard]] QIcon icon(const char* name, Color color = Color::MutedText) const;

signals:
    void changed();

private:
    static constexpr double presentationScale = 1.4;

    void apply();
    [[nodiscard]] QPalette palette() const;
    [[nodiscard]] QString styleSheet() const;

    QFont m_desktopFont;
    bool m_dark;
    double m_zoom = 1;
    bool m_isPresenting = false;
};

/// Gives a widget one of the looks at the end of resources/style.qss, before it is first shown.
void setLook(QWidget* widget, const char* look);

} // namespace nestor
