// Matching one block is a linear condition, so it leaves a smaller affine space or none. Order the
// blocks by the dimension that they leave. A message on the list matches some first block in that
// order, which is not among the last agreement - 1: try each, and recurse on the blocks after it.
#include "decoder/folded/pruning.hpp"

#include "support/checkpoint.hpp"

#include <map>

namespace rslist::detail {
namespace {

// Keeps the vectors that are 0 in the columns. False if there are none.
template <class F>
bool constrain(const F& field, AffineSpace<F>& space, Window columns) {
    for (std::size_t column = columns.begin; column < columns.end; ++column) {
        const auto found = std::ranges::find_if(
            space.directions, [&](const Elements<F>& direction) { return direction[column] != 0; });
        if (found == space.directions.end()) {
            if (space.origin[column] != 0) {
                return false;
            }
            continue;
        }
        const Elements<F> pivot = std::move(*found);
        space.directions.erase(found);
        const Element<F> factor = field.negate(field.inverse(pivot[column]));
        const auto eliminate = [&](Elements<F>& row) {
            add_scaled(field, row, pivot, field.multiply(factor, row[column]));
        };
        eliminate(space.origin);
        std::ranges::for_each(space.directions, eliminate);
    }
    return true;
}

// A vector of its spaces is a codeword minus the word, followed by the message.
template <class F>
class Pruner {
public:
    Pruner(const BlockWord<F>& word, std::size_t agreement)
        : word_{word}, field_{word.code().field()}, agreement_{agreement} {}

    std::vector<Poly<F>> run(AffineSpace<F> space) {
        const auto prepend_codeword = [&](Elements<F>& message) {
            const Elements<F> codeword = word_.code().codeword_of(message);
            message.insert(message.begin(), codeword.begin(), codeword.end());
        };
        prepend_codeword(space.origin);
        std::ranges::for_each(space.directions, prepend_codeword);
        add_scaled(field_, space.origin, word_.symbols(), field_.negate(1));
        search(space, word_.known());
        return std::move(found_);
    }

private:
    using Blocks = std::span<const Index>;

    [[nodiscard]] Window columns_of(std::size_t block) const {
        return {block * word_.block_size(), (block + 1) * word_.block_size()};
    }

    [[nodiscard]] View<F> part(View<F> row, std::size_t block) const {
        return row.subspan(columns_of(block).begin, word_.block_size());
    }

    void search(const AffineSpace<F>& space, Blocks blocks) {
        if (space.directions.empty()) {
            check(space.origin, blocks);
            return;
        }
        if (space.directions.size() == 1) {
            search_line(space.origin, space.directions.front(), blocks);
            return;
        }
        const std::vector<Index> order = by_dimension_left(space, blocks);
        // Fewer than `agreement` blocks leave the whole space, so each of these shrinks it.
        for (Blocks rest = order; rest.size() >= agreement_; rest = rest.subspan(1)) {
            checkpoint();
            AffineSpace<F> smaller = space;
            constrain(field_, smaller, columns_of(rest.front()));
            search(smaller, rest);
        }
    }

    // On a line, a block that can tell the points apart matches one at most, and votes for it.
    void search_line(const Elements<F>& origin, View<F> direction, Blocks blocks) {
        std::map<Element<F>, std::size_t> votes;
        std::size_t abstentions = 0;
        for (const std::size_t block : blocks) {
            const View<F> slopes = part(direction, block);
            const auto slope = std::ranges::find_if(slopes, std::identity{});
            if (slope == slopes.end()) {
                ++abstentions;
            } else {
                ++votes[field_.divide(origin[&*slope - direction.data()], *slope)];
            }
        }
        for (const auto& [step, count] : votes) {
            if (count + abstentions >= agreement_) {
                Elements<F> point = origin;
                add_scaled(field_, point, direction, field_.negate(step));
                check(point, blocks);
            }
        }
    }

    void check(View<F> point, Blocks blocks) {
        const auto matches = std::ranges::count_if(blocks, [&](std::size_t block) {
            return std::ranges::all_of(part(point, block), std::logical_not{});
        });
        const View<F> message = point.subspan(word_.symbols().size());
        const auto is_message = [&](View<F> other) { return std::ranges::equal(other, message); };
        if (static_cast<std::size_t>(matches) >= agreement_ &&
            std::ranges::none_of(found_, is_message)) {
            found_.emplace_back(message.begin(), message.end());
        }
    }

    // The blocks that some vector matches.
    [[nodiscard]] std::vector<Index> by_dimension_left(const AffineSpace<F>& space,
                                                       Blocks blocks) const {
        std::vector<std::vector<Index>> groups(space.directions.size() + 1);
        for (const Index block : blocks) {
            const auto narrowed = [&](View<F> row) {
                const View<F> symbols = part(row, block);
                return Elements<F>(symbols.begin(), symbols.end());
            };
            AffineSpace<F> local{narrowed(space.origin), {}};
            std::ranges::transform(space.directions, std::back_inserter(local.directions),
                                   narrowed);
            if (constrain(field_, local, {0, word_.block_size()})) {
                groups[local.directions.size()].push_back(block);
            }
        }
        std::vector<Index> order;
        for (const std::vector<Index>& group : groups) {
            order.insert(order.end(), group.begin(), group.end());
        }
        return order;
    }

    const BlockWord<F>& word_;
    const F& field_;
    std::size_t agreement_;
    std::vector<Poly<F>> found_;
};

} // namespace

template <class F>
std::vector<Poly<F>> prune(const BlockWord<F>& word, AffineSpace<F> messages,
                           std::size_t agreement) {
    return Pruner<F>{word, agreement}.run(std::move(messages));
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, prune)

} // namespace rslist::detail
