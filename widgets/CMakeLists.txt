# Views that show what the documents in app/ own.
find_path(QSCINTILLA_INCLUDE_DIR Qsci/qsciscintilla.h PATH_SUFFIXES qt6 REQUIRED)
find_library(QSCINTILLA_LIBRARY qscintilla2_qt6 REQUIRED)

nestor_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(nestor_widgets STATIC ${sources})
set_target_properties(nestor_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(nestor_widgets PUBLIC nestor_core Qt6::Widgets Qt6::Svg ${QSCINTILLA_LIBRARY})
target_include_directories(nestor_widgets SYSTEM PUBLIC ${QSCINTILLA_INCLUDE_DIR})
target_compile_definitions(nestor_widgets PUBLIC QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII)

# Everything that links the widgets reuses their precompiled header, and so must share their flags.
target_compile_options(nestor_widgets PUBLIC $<$<NOT:$<CONFIG:Debug>>:-O1>)
target_precompile_headers(nestor_widgets PRIVATE
    <algorithm> <chrono> <filesystem> <functional> <map> <memory> <optional> <ranges> <set> <span> <stop_token>
    <string> <thread> <variant> <vector>
    <QAbstractItemModel> <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDir> <QGraphicsItem>
    <QGraphicsView> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMainWindow> <QMenu> <QPainter>
    <QPainterPath> <QPointer> <QPushButton> <QRegularExpression> <QSettings> <QStackedWidget>
    <QStyledItemDelegate> <QTableView> <QTimer> <QToolButton> <QTreeView> <Qsci/qsciscintilla.h>)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(nestor_widgets resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})
