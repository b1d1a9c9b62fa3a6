package dpcount

import (
	"encoding/binary"
	"math/big"
	"math/bits"
	"slices"
)

// coefficients are signed integers of so many limbs each, in two's complement
// with the lowest limb first. A table of millions of big.Int would be mostly pointers.
type coefficients struct {
	words []uint64
	limbs int
}

func (c coefficients) len() int { return len(c.words) / c.limbs }

func (c coefficients) slice(from, length int) coefficients {
	return coefficients{c.words[from*c.limbs:][:length*c.limbs], c.limbs}
}

func (c coefficients) isZero(i int) bool {
	var seen uint64
	for _, w := range c.slice(i, 1).words {
		seen |= w
	}
	return seen == 0
}

func signOf(top uint64) uint64 { return uint64(int64(top) >> 63) }

// magnitude returns a b for which no absolute value is above 2^b.
func (c coefficients) magnitude() (b int) {
	for limb := c.limbs - 1; limb >= 0; limb-- {
		var seen uint64
		for i := 0; i < len(c.words); i += c.limbs {
			seen |= c.words[i+limb] ^ signOf(c.words[i+c.limbs-1])
		}
		if seen != 0 {
			return 64*limb + bits.Len64(seen)
		}
	}
	return 0
}

// add adds each of d, or its negative, to the same place of c. The sums must fit.
func (c coefficients) add(d coefficients, negate bool) {
	var flip uint64
	if negate {
		flip = ^flip
	}
	if c.limbs == 1 && d.limbs == 1 {
		to := c.words[:len(d.words)]
		for i, w := range d.words {
			to[i] += w ^ flip - flip
		}
		return
	}
	shared := min(c.limbs, d.limbs)
	for to, from := c.words, d.words; len(from) > 0; to, from = to[c.limbs:], from[d.limbs:] {
		carry := flip & 1
		for j, w := range from[:shared] {
			to[j], carry = bits.Add64(to[j], w^flip, carry)
		}
		for j := shared; j < c.limbs; j++ {
			to[j], carry = bits.Add64(to[j], signOf(from[shared-1])^flip, carry)
		}
	}
}

// addProduct adds the product of two polynomials to c. The sums must fit.
func (c coefficients) addProduct(a, b coefficients) {
	if c.limbs == 1 {
		for i := range a.len() {
			if factor := a.words[i*a.limbs]; factor != 0 {
				for j := range b.len() {
					c.words[i+j] += factor * b.words[j*b.limbs]
				}
			}
		}
		return
	}
	// Kronecker substitution: the product of the values at x = 2^(64·limbs) has the coefficients as its digits.
	product := coefficients{make([]uint64, (a.len()+b.len()-1)*c.limbs), c.limbs}
	value := new(big.Int).Mul(a.value(c.limbs), b.value(c.limbs))
	product.flipSigns()
	raw := value.Add(value, natural(product.words)).FillBytes(make([]byte, 8*len(product.words)))
	for i := range product.words {
		product.words[i] = binary.BigEndian.Uint64(raw[len(raw)-8*i-8:])
	}
	product.flipSigns()
	c.add(product, false)
}

// value returns the polynomial at x = 2^(64·limbs).
func (c coefficients) value(limbs int) *big.Int {
	digits := coefficients{make([]uint64, c.len()*limbs), limbs}
	digits.flipSigns()
	bias := natural(digits.words)
	digits.add(c, false)
	return bias.Sub(natural(digits.words), bias)
}

// flipSigns adds half the range to each coefficient, which turns a signed digit into an unsigned one and back.
func (c coefficients) flipSigns() {
	for i := c.limbs - 1; i < len(c.words); i += c.limbs {
		c.words[i] ^= 1 << 63
	}
}

// natural reads limbs as an unsigned number.
func natural(limbs []uint64) *big.Int {
	raw := make([]byte, 0, 8*len(limbs))
	for _, w := range slices.Backward(limbs) {
		raw = binary.BigEndian.AppendUint64(raw, w)
	}
	return new(big.Int).SetBytes(raw)
}
