#pragma once

#include "core/editing/highlight.h"
#include "widgets/base/theme.h"

#include <Qsci/qscilexercustom.h>

namespace nestor {

[[nodiscard]] Theme::Color colorOf(TokenClass tokenClass);

/// Colours the text of a model by its tokens.
class ModelLexer : public QsciLexerCustom {
public:
    explicit ModelLexer(QObject* parent);

    void applyTheme(const Theme& theme);
    [[nodiscard]] static bool isComment(int style);

    [[nodiscard]] const char* language() const override { return "DMS"; }
    [[nodiscard]] QString description(int style) const override;
    void styleText(int start, int end) override;
};

} // namespace nestor
