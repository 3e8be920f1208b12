// Products by transforms. Entries are cut into blocks, which suits factors of unequal length,
// lengths just past a power of two and lengths past the longest transform. Block p of one factor
// times block q of the other lands at (p + q) * step, so such products are summed as spectra.
#include "algebra/additive_transform.hpp"
#include "algebra/ntl_transform.hpp"
#include "algebra/ntt_transform.hpp"
#include "algebra/product_task.hpp"
#include "support/checkpoint.hpp"

#include <optional>

namespace rslist::detail {
namespace {

struct Blocking {
    unsigned log_size;
    std::size_t a_block;
    std::size_t b_block;
    std::size_t step;
};

std::size_t blocks_of(std::size_t length, std::size_t block) {
    return (length + block - 1) / block;
}

template <class T>
std::size_t total_blocks(std::span<const std::span<const T>> entries, std::size_t block) {
    std::size_t total = 0;
    for (const auto entry : entries) {
        total += entry.size() <= block ? std::min<std::size_t>(entry.size(), 1)
                                       : blocks_of(entry.size(), block);
    }
    return total;
}

template <class F>
class TransformedProduct {
public:
    using Transform = std::conditional_t<
        F::is_binary, AdditiveTransform<F>,
        std::conditional_t<std::is_same_v<F, NarrowPrimeField>, NttTransform, NtlTransform>>;

    TransformedProduct(const F& field, const ProductTask<F>& task) : field_{field}, task_{task} {}

    [[nodiscard]] std::optional<Blocking> cheapest(double cost_to_beat) const {
        std::optional<Blocking> best;
        const auto consider = [&](const Blocking& blocking) {
            if (const double time = cost(blocking); time < cost_to_beat) {
                cost_to_beat = time;
                best = blocking;
            }
        };
        const std::size_t a = task_.longest_a;
        const std::size_t b = task_.longest_b;
        const std::size_t one_block =
            Transform::cyclic ? std::max({a, b, task_.window.end, a + b - 1 - task_.window.begin})
                              : a + b - 1;
        for (unsigned log = min_transform_log_size; log <= Transform::max_log_size; ++log) {
            const std::size_t size = std::size_t{1} << log;
            if (size >= one_block) {
                consider({log, size, size, size});
                break;
            }
            consider({log, size / 2, size / 2, size / 2});
            if (a < size) {
                consider({log, a, size - a + 1, size - a + 1});
            }
            if (b < size) {
                consider({log, size - b + 1, b, size - b + 1});
            }
        }
        return best;
    }

    // The spectra of all of b stay. Those of a are made a row at a time, in the slots after them.
    void run(const Blocking& blocking) const {
        std::size_t row_blocks = 0;
        for (std::size_t i = 0; i < task_.rows; ++i) {
            row_blocks = std::max(row_blocks, total_blocks(row_of_a(i), blocking.a_block));
        }
        Transform transform{field_, blocking.log_size, terms(),
                            total_blocks(task_.b, blocking.b_block) + row_blocks};
        Slots b_slots{0};
        Slots a_slots;
        load(transform, task_.b, blocking.b_block, b_slots);
        std::vector<SlotPair> pairs;
        for (std::size_t i = 0; i < task_.rows; ++i) {
            a_slots.assign(1, b_slots.back());
            load(transform, row_of_a(i), blocking.a_block, a_slots);
            for (std::size_t j = 0; j < task_.columns; ++j) {
                Poly<F>& out = task_.out[i * task_.columns + j];
                for (std::size_t index = first_result(blocking);; ++index) {
                    const std::size_t offset = index * blocking.step;
                    const std::size_t begin = std::max(offset, task_.window.begin);
                    const std::size_t end = std::min(offset + (std::size_t{1} << blocking.log_size),
                                                     task_.window.begin + out.size());
                    if (begin >= end) {
                        break;
                    }
                    if (gather(pairs, a_slots, b_slots, j, index)) {
                        checkpoint();
                        transform.add_products(pairs, {begin - offset, end - offset},
                                               &out[begin - task_.window.begin]);
                    }
                }
            }
        }
    }

private:
    /// The blocks of entry e are in the slots from element e up to element e + 1.
    using Slots = std::vector<std::size_t>;

    [[nodiscard]] std::span<const View<F>> row_of_a(std::size_t row) const {
        return task_.a.subspan(row * task_.inner, task_.inner);
    }

    [[nodiscard]] std::size_t terms() const {
        return task_.inner * std::min(task_.longest_a, task_.longest_b);
    }

    // The first block of a result that reaches the window.
    [[nodiscard]] std::size_t first_result(const Blocking& blocking) const {
        const std::size_t size = std::size_t{1} << blocking.log_size;
        return task_.window.begin < size ? 0 : (task_.window.begin - size) / blocking.step + 1;
    }

    [[nodiscard]] double cost(const Blocking& blocking) const {
        const auto a_blocks = static_cast<double>(total_blocks(task_.a, blocking.a_block));
        const auto b_blocks = static_cast<double>(total_blocks(task_.b, blocking.b_block));
        const std::size_t all_results = blocks_of(task_.longest_a, blocking.a_block) +
                                        blocks_of(task_.longest_b, blocking.b_block) - 1;
        const std::size_t results =
            std::min(all_results, blocks_of(task_.window.end, blocking.step)) -
            std::min(all_results - 1, first_result(blocking));
        const auto inverses = static_cast<double>(results * task_.rows * task_.columns);
        const TransformTiming timing = Transform::timing(field_, blocking.log_size, terms());
        return (a_blocks + b_blocks + inverses) * timing.transform +
               a_blocks * b_blocks / static_cast<double>(task_.inner) * timing.product;
    }

    static void load(Transform& transform, std::span<const View<F>> entries, std::size_t block,
                     Slots& slots) {
        slots.reserve(entries.size() + 1);
        for (View<F> rest : entries) {
            std::size_t slot = slots.back();
            while (!rest.empty()) {
                checkpoint();
                const std::size_t length = std::min(block, rest.size());
                transform.load(slot++, rest.first(length));
                rest = rest.subspan(length);
            }
            slots.push_back(slot);
        }
    }

    // Finds the pairs of blocks that make one block of a result, and says whether there are any.
    bool gather(std::vector<SlotPair>& pairs, const Slots& row, const Slots& b, std::size_t column,
                std::size_t index) const {
        pairs.clear();
        for (std::size_t k = 0; k < task_.inner; ++k) {
            const std::size_t* const right = &b[k * task_.columns + column];
            for (std::size_t p = index + 1 - std::min(index + 1, right[1] - right[0]);
                 p < std::min(index + 1, row[k + 1] - row[k]); ++p) {
                pairs.push_back({row[k] + p, right[0] + index - p});
            }
        }
        return !pairs.empty();
    }

    const F& field_;
    const ProductTask<F>& task_;
};

} // namespace

template <class F>
bool multiply_by_transforms(const F& field, const ProductTask<F>& task, double cost_to_beat) {
    const TransformedProduct<F> product{field, task};
    const std::optional<Blocking> blocking = product.cheapest(cost_to_beat);
    if (blocking) {
        product.run(*blocking);
    }
    return blocking.has_value();
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, multiply_by_transforms)

} // namespace rslist::detail
