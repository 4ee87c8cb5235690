#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "app/ide/welcome/gallery.h"
#include "app/ide/welcome/samples.h"
#include "widgets/base/controls.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace nestor {
namespace {

/// Fills the window while no model is open.
class WelcomePage : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(nestor::WelcomePage)

public:
    explicit WelcomePage(Ide& ide)
        : m_ide(ide)
        , m_recent(new RowView(ide.theme))
        , m_noRecent(makeLabel(tr("The models that you open will be listed here."), "muted"))
    {
        setObjectName(u"welcome"_s);
        setFocusPolicy(Qt::NoFocus);
        setWidgetResizable(true);

        auto* columns = new QHBoxLayout;
        columns->setSpacing(36);
        columns->addLayout(makeStartColumn(), 1);
        columns->addLayout(makeSampleColumn(), 4);
        auto* page = new QVBoxLayout(&m_content);
        page->setContentsMargins(32, 16, 32, 16);
        page->setSpacing(28);
        page->addStretch(2);
        page->addLayout(makeHeader());
        page->addLayout(columns);
        page->addStretch(3);
        setWidget(new QWidget);
        auto* centred = new QHBoxLayout(widget());
        centred->addStretch();
        centred->addWidget(&m_content, 1);
        centred->addStretch();

        connect(&ide.theme, &Theme::changed, this, &WelcomePage::applyTheme);
        applyTheme();
        ide.actions.add({"file.sample", Menu::File, 10, tr("Open a Sam&ple…"), tr("Ctrl+Shift+O"), "samples"},
                        [this] { showGallery(); });
    }

private:
    QLayout* makeHeader()
    {
        auto* words = new QVBoxLayout;
        words->setSpacing(2);
        words->addWidget(&m_name);
        QLabel* motto = makeLabel(
            tr("Model a process over a growing database, check it, and step through its runs."), "muted");
        motto->setWordWrap(true);
        words->addWidget(motto);
        auto* header = new QHBoxLayout;
        header->setSpacing(16);
        header->addWidget(&m_logo);
        header->addLayout(words, 1);
        return header;
    }

    QLayout* makeStartColumn()
    {
        auto* column = new QVBoxLayout;
        column->setSpacing(8);
        column->addWidget(makeLabel(tr("Start"), "title"));
        const std::pair<const char*, QString> commands[] = {{"help.tutorial", tr("Ten-minute tutorial")},
                                                            {"file.new", tr("New model")},
                                                            {"file.open", tr("Open a model…")},
                                                            {"help.manual", tr("Manual")}};
        for (const auto& [id, text] : commands) {
            QAction* action = m_ide.actions[id];
            auto* button = new QPushButton(action->icon(), u' ' + text);
            button->setObjectName(u"welcome."_s + toQString(id));
            button->setAutoDefault(true); // So that Return presses it.
            setLook(button, "command");
            connect(button, &QPushButton::clicked, action, &QAction::trigger);
            column->addWidget(button);
            if (!focusProxy())
                setFocusProxy(button);
        }
        column->addSpacing(14);
        column->addWidget(makeLabel(tr("Recent"), "title"));
        identify(m_recent, "recentFiles", tr("Recent files"));
        setLook(m_recent, "bare");
        m_recent->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_recent->viewport()->setCursor(Qt::PointingHandCursor);
        connect(m_recent, &RowView::rowActivated, this, &WelcomePage::openRecent);
        connect(m_recent, &RowView::clicked, this, [this] { openRecent(m_recent->currentKey()); });
        m_noRecent->setWordWrap(true);
        m_noRecent->setAlignment(Qt::AlignTop);
        column->addWidget(m_recent, 1);
        column->addWidget(m_noRecent, 1);
        return column;
    }

    QLayout* makeSampleColumn()
    {
        auto* gallery = new Gallery(m_ide.theme);
        connect(gallery, &Gallery::chosen, this, [this](const QString& name) { openSample(m_ide, name); });
        auto* column = new QVBoxLayout;
        column->setSpacing(8);
        auto* heading = new QHBoxLayout;
        heading->addWidget(makeLabel(tr("Samples"), "title"));
        heading->addWidget(makeLabel(tr("A sample opens as a copy, so change it as you like."), "muted"), 1);
        column->addLayout(heading);
        column->addWidget(gallery);
        return column;
    }

    void applyTheme()
    {
        const Theme& theme = m_ide.theme;
        m_content.setMaximumWidth(theme.scaled(1240));
        m_logo.setPixmap(m_ide.window.windowIcon().pixmap(theme.scaled(56)));
        QFont large = theme.font();
        large.setPointSizeF(large.pointSizeF() * 2.3);
        large.setWeight(QFont::DemiBold);
        m_name.setFont(large);
    }

    void showEvent(QShowEvent* /*event*/) override
    {
        m_paths = m_ide.recentFiles();
        std::vector<Row> rows;
        for (const QString& path : m_paths) {
            const QFileInfo file(path);
            rows.push_back({.cells = {{{file.fileName(), Theme::Color::Accent},
                                       gapSpan(),
                                       {file.dir().dirName(), Theme::Color::MutedText}}},
                            .key = static_cast<int>(rows.size()),
                            .toolTip = QDir::toNativeSeparators(path)});
        }
        m_recent->setVisible(!rows.empty());
        m_noRecent->setVisible(rows.empty());
        m_recent->setRows(std::move(rows));
        setFocus();
    }

    void openRecent(int key)
    {
        if (key >= 0)
            m_ide.open(m_paths[key]);
    }

    /// For when a model is open, and hides this page.
    void showGallery()
    {
        auto* dialog = new QDialog(&m_ide.window);
        dialog->setObjectName(u"sampleDialog"_s);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(tr("Samples"));
        auto* gallery = new Gallery(m_ide.theme);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        auto* column = new QVBoxLayout(dialog);
        column->setContentsMargins(16, 16, 16, 12);
        column->addWidget(gallery);
        column->addWidget(buttons);
        connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        connect(gallery, &Gallery::chosen, dialog, [this, dialog](const QString& name) {
            dialog->accept();
            openSample(m_ide, name);
        });
        gallery->focusFirstCard();
        dialog->resize(dialog->sizeHint()); // Qt would stop at two thirds of the screen, and clip the cards.
        dialog->open();
    }

    Ide& m_ide;
    QWidget m_content;
    QLabel m_logo;
    QLabel m_name{u"Nestor"_s};
    RowView* m_recent;
    QLabel* m_noRecent;
    QStringList m_paths;
};

} // namespace

void installWelcomePage(Ide& ide)
{
    ide.window.setWelcomePage(new WelcomePage(ide));
    ide.window.showWelcomePage(true);
}

} // namespace nestor
