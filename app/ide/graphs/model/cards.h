#pragma once

#include "app/ide/graphs/layout_helper.h"
#include "core/model/model.h"
#include "widgets/graph/drawing.h"

// Pictures of a model's text: cards with a title and some lines, and labelled arrows between them.

namespace nestor {

struct Card {
    struct Line {
        QString head;
        QString rest;
        Theme::Color color = Theme::Color::MutedText; ///< Of the rest.
    };

    QString title;
    QString note; ///< Beside the title.
    Theme::Color color = Theme::Color::Text;
    std::vector<Line> lines;
    bool isDashed = false;
    SourceRange range;
};

struct CardLink {
    int from = 0;
    int to = 0;
    QString label;
    bool isDashed = false;
};

struct CardGraph {
    std::vector<Card> cards;
    std::vector<CardLink> links;
};

struct CardDrawing {
    Drawing drawing; ///< The key of a figure has the index of its card.
    std::vector<QRectF> boxes;
};

/// Entities with their fields, relations, open types and variables, with an arrow for each reference.
[[nodiscard]] CardGraph schemaOf(const Model& model);
/// A card for each action, in their order, with an arrow to those that can take over from it.
[[nodiscard]] CardGraph processCardsOf(const Model& model);

/// Throws JobError or Interrupted.
[[nodiscard]] CardDrawing drawCards(const CardGraph& graph, const LayoutHelper& helper,
                                    const std::stop_token& stop);

} // namespace nestor
