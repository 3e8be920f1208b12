#include "algebra/product_task.hpp"
#include "support/checkpoint.hpp"

namespace rslist::detail {
namespace {

// Results are made this many vectors at a time, which is what the kernel holds in registers.
constexpr std::size_t chunk_vectors = 4;

// out += the coefficients of a * b from degree `begin` on. `b` has a chunk of zeros on each side.
template <class F>
void add_product(const F& field, Poly<F>& out, std::size_t begin, View<F> a, const Element<F>* b,
                 std::size_t b_size) {
    const std::size_t chunk = chunk_vectors * field.lanes();
    const std::size_t end = std::min(begin + out.size(), a.size() + b_size - 1);
    for (std::size_t degree = begin; degree < end; degree += chunk) {
        const std::size_t count = std::min(chunk, end - degree);
        const std::size_t first = degree < b_size ? 0 : degree - b_size + 1;
        const std::size_t last = std::min(a.size(), degree + count);
        field.combine(&out[degree - begin], count, &a[first], last - first, b + (degree - first),
                      -1);
    }
}

} // namespace

template <class F>
double classical_cost(const F& field, const ProductTask<F>& task) {
    constexpr double call_ns = 15;
    double nanoseconds = 0;
    for (std::size_t k = 0; k < task.inner; ++k) {
        std::size_t a_entries = 0;
        std::size_t a_total = 0;
        for (std::size_t i = 0; i < task.rows; ++i) {
            const std::size_t length = task.a[i * task.inner + k].size();
            a_entries += length != 0 ? 1 : 0;
            a_total += length;
        }
        for (const View<F> b : task.b.subspan(k * task.columns, task.columns)) {
            if (!b.empty()) {
                const std::size_t overhang =
                    std::min(task.longest_a, chunk_vectors * field.lanes());
                const std::size_t width =
                    std::min(b.size() + overhang, task.window.end - task.window.begin);
                nanoseconds += static_cast<double>(a_entries) * call_ns +
                               static_cast<double>(a_total) *
                                   static_cast<double>(field.padded(width)) *
                                   field.multiply_add_ns();
            }
        }
    }
    return nanoseconds;
}

template <class F>
void multiply_classical(const F& field, const ProductTask<F>& task) {
    const std::size_t margin = chunk_vectors * field.lanes();
    Elements<F> buffer(task.longest_b + 2 * margin);
    Element<F>* const padded_b = &buffer[margin];
    for (std::size_t k = 0; k < task.inner; ++k) {
        for (std::size_t j = 0; j < task.columns; ++j) {
            checkpoint();
            const View<F> b = task.b[k * task.columns + j];
            if (b.empty()) {
                continue;
            }
            std::fill_n(std::copy(b.begin(), b.end(), padded_b), margin, 0);
            for (std::size_t i = 0; i < task.rows; ++i) {
                if (const View<F> a = task.a[i * task.inner + k]; !a.empty()) {
                    add_product(field, task.out[i * task.columns + j], task.window.begin, a,
                                padded_b, b.size());
                }
            }
        }
    }
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, classical_cost)
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, multiply_classical)

} // namespace rslist::detail
