import { aDocument } from '#test/fakers/file-entities';
import { fileNameOf } from './document.js';

describe('Document', () => {
  it('is named after its type when it is given no name', () => {
    expect(aDocument({ mediaType: 'image/jpeg' }).snapshot().name).toBe('document.jpg');
  });

  it('refuses a blank name', () => {
    expect(() => aDocument({ name: ' ' })).toThrow('name must not be blank');
  });

  it.each([
    ['X-ray.JPEG', 'X-ray.JPEG'],
    ['X-ray', 'X-ray.jpg'],
    ['page.html', 'page.html.jpg'],
    ['12/03\\2026\r\nleg', '12_03_2026_leg.jpg'],
    ['a\u202Eexe.jpg', 'a_exe.jpg'],
  ])('saves %j as %j', (name, saved) => {
    expect(fileNameOf({ name, mediaType: 'image/jpeg' })).toBe(saved);
  });
});
