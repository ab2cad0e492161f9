import type { LucideIcon } from 'lucide-react';
import { type ReactElement, useId, useLayoutEffect, useRef, useState } from 'react';
import { moveFocus } from './arrow-keys.ts';
import { Button, type ButtonProps } from './Button.tsx';

export interface MenuItem {
  label: string;
  onSelect(): void;
  icon?: LucideIcon;
  /** Shown dimly at the right. */
  hint?: string;
  disabled?: boolean;
  danger?: boolean;
}

interface MenuProps extends ButtonProps {
  /** The button's name. It shows only its icon unless it has children. */
  label: string;
  items: readonly MenuItem[];
}

const GAP = 4;

/** Under its button if there is room and otherwise over it, but never off the screen. */
function place(menu: HTMLElement, button: HTMLElement): void {
  const { top, bottom, right } = button.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = menu;
  menu.style.left = `${Math.max(GAP, right - width)}px`;
  menu.style.top = `${Math.max(GAP, bottom + height + GAP < innerHeight ? bottom + GAP : top - height - GAP)}px`;
}

/** A button that opens a list of actions. */
export function Menu({ label, items, ...button }: MenuProps): ReactElement {
  const id = useId();
  const buttonRef = useRef<HTMLButtonElement>(null);
  const menuRef = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (!isOpen) return;
    place(menuRef.current!, buttonRef.current!);
    menuRef.current!.querySelector<HTMLElement>('button:enabled')?.focus();
  }, [isOpen]);

  function close(): void {
    menuRef.current!.hidePopover();
    buttonRef.current!.focus();
  }

  return (
    <>
      <Button
        ref={buttonRef}
        variant="quiet"
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        popoverTarget={id}
        {...button}
      />
      <div
        ref={menuRef}
        id={id}
        className="menu"
        popover="auto"
        role="menu"
        aria-label={label}
        onToggle={({ newState }) => setOpen(newState === 'open')}
        onKeyDown={(event) => (event.key === 'Tab' ? close() : moveFocus(event, 'ArrowUp', 'ArrowDown'))}
      >
        {isOpen &&
          items.map(({ label, icon: Icon, hint, disabled, danger, onSelect }) => (
            <button
              key={label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              disabled={disabled}
              className={danger ? 'danger' : undefined}
              onClick={() => {
                close();
                onSelect();
              }}
            >
              {Icon && <Icon aria-hidden />}
              {label}
              {hint && <small>{hint}</small>}
            </button>
          ))}
      </div>
    </>
  );
}
