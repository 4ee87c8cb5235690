#pragma once

#include <Qsci/qscilexercustom.h>

namespace nestor {

class Theme;

/// Colours the text of a model by its tokens.
class ModelLexer : public QsciLexerCustom {
public:
    explicit ModelLexer(QObject* parent);

    void applyTheme(const Theme& theme);

    [[nodiscard]] const char* language() const override { return "DMS"; }
    [[nodiscard]] QString description(int style) const override;
    void styleText(int start, int end) override;
};

} // namespace nestor
