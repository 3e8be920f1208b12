// Products by transforms. Entries are cut into blocks, which suits factors of unequal length,
// lengths just past a power of two and lengths past the longest transform. Block p of one factor
// times block q of the other lands at (p + q) * step, so such products are summed as spectra.
#include "algebra/product_task.hpp"
#include "algebra/transforms.hpp"

#include <bit>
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
double total_blocks(std::span<const std::span<const T>> entries, std::size_t block) {
    std::size_t total = 0;
    for (const auto entry : entries) {
        total += entry.size() <= block ? std::min<std::size_t>(entry.size(), 1)
                                       : blocks_of(entry.size(), block);
    }
    return static_cast<double>(total);
}

template <class F>
class TransformedProduct {
public:
    using Transform = TransformFor<F>;
    using Spectrum = typename Transform::Spectrum;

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

    void run(const Blocking& blocking) const {
        Transform transform{field_, blocking.log_size, terms()};
        const auto b_spectra = forward(transform, task_.b, blocking.b_block);
        Elements<F> block(std::size_t{1} << blocking.log_size);
        Pairs pairs;
        for (std::size_t i = 0; i < task_.rows; ++i) {
            const auto a_spectra =
                forward(transform, task_.a.subspan(i * task_.inner, task_.inner), blocking.a_block);
            for (std::size_t j = 0; j < task_.columns; ++j) {
                Poly<F>& out = task_.out[i * task_.columns + j];
                const std::size_t end = task_.window.begin + out.size();
                for (std::size_t index = first_result(blocking); index * blocking.step < end;
                     ++index) {
                    if (gather(pairs, a_spectra, b_spectra, j, index)) {
                        transform.sum_of_products(pairs.a, pairs.b, block.data());
                        add_block(out, block, index * blocking.step);
                    }
                }
            }
        }
    }

private:
    using Spectra = std::vector<std::vector<Spectrum>>;
    struct Pairs {
        std::vector<const Spectrum*> a;
        std::vector<const Spectrum*> b;
    };

    [[nodiscard]] std::size_t terms() const {
        return task_.inner * std::min(task_.longest_a, task_.longest_b);
    }

    // The first block of a result that reaches the window.
    [[nodiscard]] std::size_t first_result(const Blocking& blocking) const {
        const std::size_t size = std::size_t{1} << blocking.log_size;
        return task_.window.begin < size ? 0 : (task_.window.begin - size) / blocking.step + 1;
    }

    [[nodiscard]] double cost(const Blocking& blocking) const {
        const double a_blocks = total_blocks(task_.a, blocking.a_block);
        const double b_blocks = total_blocks(task_.b, blocking.b_block);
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

    static Spectra forward(const Transform& transform, std::span<const View<F>> entries,
                           std::size_t block) {
        Spectra spectra(entries.size());
        for (std::size_t e = 0; e < entries.size(); ++e) {
            for (View<F> rest = entries[e]; !rest.empty();) {
                const std::size_t length = std::min(block, rest.size());
                spectra[e].push_back(transform.forward(rest.first(length)));
                rest = rest.subspan(length);
            }
        }
        return spectra;
    }

    // Finds the pairs of blocks that make one block of a result, and says whether there are any.
    bool gather(Pairs& pairs, const Spectra& row, const Spectra& b, std::size_t column,
                std::size_t index) const {
        pairs.a.clear();
        pairs.b.clear();
        for (std::size_t k = 0; k < task_.inner; ++k) {
            const auto& right = b[k * task_.columns + column];
            for (std::size_t p = index + 1 - std::min(index + 1, right.size());
                 p < std::min(index + 1, row[k].size()); ++p) {
                pairs.a.push_back(&row[k][p]);
                pairs.b.push_back(&right[index - p]);
            }
        }
        return !pairs.a.empty();
    }

    void add_block(Poly<F>& out, const Elements<F>& block, std::size_t offset) const {
        const std::size_t begin = std::max(offset, task_.window.begin);
        const std::size_t end = std::min(offset + block.size(), task_.window.begin + out.size());
        if (begin < end) {
            field_.axpy(&out[begin - task_.window.begin], &block[begin - offset], 1, end - begin);
        }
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

#define RSLIST_INSTANTIATE(F)                                                                      \
    template bool multiply_by_transforms(const F&, const ProductTask<F>&, double);
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
