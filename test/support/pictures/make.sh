#!/bin/sh
# Makes every picture in this folder, with ImageMagick 6 and the WebP tools. The tests need neither.
#
#   blocks-*  31x15, in blocks of 8x8:   red    green  blue   white
#                                        black  yellow cyan   grey
#   mono-*    the same, with only green, white, yellow and cyan lit
#   holed-*   the same, with the black block transparent
set -e
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

row() { name=$1; shift; convert -size 8x8 "$@" +append "$scratch/$name.miff"; }
row top xc:red xc:lime xc:blue xc:white
row lit xc:black xc:yellow xc:cyan 'xc:#777'
row monotop xc:black xc:white xc:black xc:white
row monolit xc:black xc:white xc:white xc:black
stack() { convert "$scratch/$2.miff" "$scratch/$3.miff" -append -crop 31x15+0+0 +repage -depth 8 "$scratch/$1.miff"; }
stack blocks top lit
stack mono monotop monolit
convert "$scratch/blocks.miff" -transparent black "$scratch/holed.miff"
from() { source=$1; shift; convert "$scratch/$source.miff" -strip "$@"; }

from blocks PNG24:blocks-rgb.png
from blocks PNG8:blocks-palette.png
from blocks PNG48:blocks-16-bit.png
from blocks -interlace PNG PNG24:blocks-interlaced.png
from blocks -grayscale Rec601Luma -define png:color-type=0 blocks-grey.png
from mono -define png:bit-depth=1 -define png:color-type=0 mono-1-bit.png
from mono -interlace PNG -define png:bit-depth=1 -define png:color-type=0 mono-1-bit-interlaced.png
from holed PNG32:holed-rgba.png
from holed PNG64:holed-16-bit.png
from holed PNG8:holed-palette.png
from holed -define png:color-type=2 holed-color-key.png
from holed -grayscale Rec601Luma -define png:color-type=4 holed-grey.png

from blocks -quality 98 blocks-baseline.jpg
from blocks -quality 98 -interlace JPEG blocks-progressive.jpg
from blocks -quality 98 -grayscale Rec601Luma blocks-grey.jpg
from blocks -quality 98 -colorspace CMYK blocks-cmyk.jpg
from blocks -quality 98 -colorspace CMYK -interlace JPEG blocks-cmyk-progressive.jpg
from mono -quality 98 -type TrueColor -sampling-factor 4:2:0 mono-subsampled.jpg

from blocks blocks-plain.gif
from blocks -interlace GIF blocks-interlaced.gif
from blocks GIF87:blocks-87a.gif
from holed holed-plain.gif

cwebp -quiet -lossless blocks-rgb.png -o blocks-lossless.webp
cwebp -quiet -q 98 mono-1-bit.png -o mono-lossy.webp
cwebp -quiet -lossless holed-rgba.png -o holed-lossless.webp

from blocks -type TrueColor BMP3:blocks-24-bit.bmp
from blocks -type TrueColor BMP2:blocks-os2.bmp
from blocks -type Palette -compress None BMP3:blocks-4-bit.bmp
from blocks -type Palette -compress None BMP2:blocks-os2-palette.bmp
from blocks -type Palette -compress RLE BMP3:blocks-rle.bmp
from blocks -type TrueColor -define bmp:subtype=RGB565 blocks-565.bmp
from mono -monochrome BMP3:mono-1-bit.bmp
from holed -type TrueColorAlpha holed-32-bit.bmp

from blocks blocks-raw.ppm
from blocks -depth 16 blocks-16-bit.ppm
from blocks -compress None blocks-plain.ppm
from blocks -grayscale Rec601Luma blocks-raw.pgm
from blocks -grayscale Rec601Luma -compress None blocks-plain.pgm
from mono mono-raw.pbm
from mono -compress None mono-plain.pbm
# ImageMagick sets the bits of the black pixels.
from mono -negate mono-plain.xbm

from blocks -type Palette blocks-palette.ico
from holed -type TrueColorAlpha holed-alpha.ico

# A white square of 2x2 that crosses a transparent strip of 6x2 in three steps of 50, 60 and 70 ms.
for step in 0 1 2; do
  convert -size 6x2 xc:none -fill white -draw "rectangle $((step * 2)),0 $((step * 2 + 1)),1" "PNG32:$scratch/$step.png"
done
img2webp -d 50 "$scratch/0.png" -d 60 "$scratch/1.png" -d 70 "$scratch/2.png" -o walk.webp 2>/dev/null
img2webp -lossy -q 100 -d 50 "$scratch/0.png" -d 60 "$scratch/1.png" -d 70 "$scratch/2.png" -o walk-lossy.webp 2>/dev/null
