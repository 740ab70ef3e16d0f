/** What the photo steps may add to a picture's `data`, for their trait `gives`. */
export const PICTURE_DATA = 'camera lens exposure date caption title alt keywords rating'
  .split(' ')
  .map((key) => `data.${key}`);
