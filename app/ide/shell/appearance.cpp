#include "app/ide/features.h"
#include "app/ide/ide.h"

#include <QToolBar>

namespace nestor {
namespace {

constexpr double presentationScale = 1.4;

} // namespace

void installAppearance(Ide& ide)
{
    Theme& theme = ide.theme;
    const QString saved = ide.settings.choice(u"theme"_s, {u"light"_s, u"dark"_s});
    theme.setAppearance(saved.isEmpty() ? theme.isDark() : saved == u"dark", 1);

    QAction* dark = ide.actions.addToggle({"view.dark", Menu::View, 80, Ide::tr("&Dark Theme"), {}, "theme"},
                                          theme.isDark(), [&ide](bool on) {
                                              ide.settings.set(u"theme"_s, on ? u"dark"_s : u"light"_s);
                                              ide.theme.setAppearance(on, ide.theme.scale());
                                          });
    QAction* presentation = ide.actions.addToggle(
        {"view.presentation", Menu::View, 80, Ide::tr("&Presentation Mode"), Ide::tr("Ctrl+Shift+P"),
         "presentation"},
        false, [&theme](bool on) { theme.setAppearance(theme.isDark(), on ? presentationScale : 1); });
    ide.actions.add({"view.fullScreen", Menu::View, 80, Ide::tr("&Full Screen"), Ide::tr("F11")},
                    [&ide] { ide.window.setWindowState(ide.window.windowState() ^ Qt::WindowFullScreen); });
    ide.actions.add({"view.resetLayout", Menu::View, 80, Ide::tr("&Reset the Layout")},
                    [&ide] { ide.window.resetLayout(); });

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    ide.window.toolBar().addWidget(gap);
    ide.window.toolBar().addActions({presentation, dark});
}

} // namespace nestor
